models:
  - name: int_min_vol_weights
    description: One row per minimum volatility index, solved review and security held.
