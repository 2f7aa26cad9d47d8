models:
  - name: stg_min_vol_constraints
    description: One row per index with stated limits, from the seed or the user's row over it.
