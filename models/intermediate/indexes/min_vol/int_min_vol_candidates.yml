models:
  - name: int_min_vol_candidates
    config: {meta: {scope: index}}
    description: One row per index, review and parent member, with its largest weight, groups and exposures.
