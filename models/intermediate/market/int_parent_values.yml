models:
  - name: int_parent_values
    description: The parents' rows of int_currency_values.
