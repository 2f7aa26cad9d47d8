models:
  - name: int_factor_exposures
    config: {meta: {scope: index}}
    description: One row per index, month end and factor, with the index's and the parent's weighted mean.
