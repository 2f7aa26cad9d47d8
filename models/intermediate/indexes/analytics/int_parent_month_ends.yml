models:
  - name: int_parent_month_ends
    description: The parents' rows of int_month_end_weights.
