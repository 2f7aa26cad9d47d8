models:
  - name: int_min_vol_weeks
    description: One row per data date and week of the risk model's window, with the week's weight.
