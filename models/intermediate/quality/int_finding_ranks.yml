models:
  - name: int_finding_ranks
    description: >
      One row per finding, numbered, with its weight at stake and its acceptance, and one per acceptance that matches
      none.
