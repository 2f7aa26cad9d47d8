models:
  - name: int_official_weights
    description: One row per index, official review and constituent, with both weights rescaled to sum to 1.
