models:
  - name: int_month_end_weights
    description: One row per index or parent, month end and security held.
