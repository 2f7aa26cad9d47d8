models:
  - name: int_month_end_weights
    config: {meta: {scope: index}}
    description: One row per index or parent, month end and security held.
