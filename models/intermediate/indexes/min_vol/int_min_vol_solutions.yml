models:
  - name: int_min_vol_solutions
    config: {meta: {scope: index}}
    description: One row per index and review, solved or skipped, with its weights as lists. A Python model.
