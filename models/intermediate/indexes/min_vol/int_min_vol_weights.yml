models:
  - name: int_min_vol_weights
    config: {meta: {scope: index}}
    description: One row per minimum volatility index, solved review and security held.
