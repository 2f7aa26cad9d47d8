models:
  - name: int_official_constituents
    description: One row per index, official review that the run rests on, and constituent, as it is stated.
