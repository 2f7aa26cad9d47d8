models:
  - name: int_min_vol_loadings
    config: {meta: {scope: index}}
    description: One row per index, review, parent member and limit that its weight counts towards.
