models:
  - name: int_monthly_returns
    config: {meta: {scope: index}}
    description: One row per index, parent or blend, return type and whole calendar month.
