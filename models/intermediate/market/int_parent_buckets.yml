models:
  - name: int_parent_buckets
    description: The parents' rows of int_positions.
