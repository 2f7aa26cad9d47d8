models:
  - name: int_relative_returns
    config: {meta: {scope: index}}
    description: One row per index, parent or blend, return type and day, beside the parent and cash.
