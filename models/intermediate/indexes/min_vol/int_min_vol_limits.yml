models:
  - name: int_min_vol_limits
    description: "One row per minimum volatility index: its limits, own or inherited, with defaults filled in."
