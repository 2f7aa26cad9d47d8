models:
  - name: int_unpriced_parts
    description: One row per index or parent, with how much of it has no close on the last price date.
