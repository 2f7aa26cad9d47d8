models:
  - name: int_performance_periods
    description: One row per index, parent or blend and reporting period that its history covers.
