models:
  - name: int_unpriced_parts
    config: {meta: {scope: index}}
    description: One row per index or parent, with how much of it has no close on the last price date.
