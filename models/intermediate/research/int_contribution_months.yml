models:
  - name: int_contribution_months
    config: {meta: {scope: index}}
    description: >
      One row per index whose `detail` is `full` and month.
