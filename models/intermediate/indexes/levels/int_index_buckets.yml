models:
  - name: int_index_buckets
    config: {meta: {scope: index}}
    description: The indexes' rows of int_positions.
