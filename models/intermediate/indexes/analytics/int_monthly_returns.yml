models:
  - name: int_monthly_returns
    description: One row per index, parent or blend, return type and whole calendar month.
