models:
  - name: int_performance_periods
    config: {meta: {scope: index}}
    description: One row per index, parent or blend and reporting period that its history covers.
