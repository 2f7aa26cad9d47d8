models:
  - name: int_index_buckets
    description: The indexes' rows of int_positions.
