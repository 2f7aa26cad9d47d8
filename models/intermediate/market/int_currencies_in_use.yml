models:
  - name: int_currencies_in_use
    description: One row per currency that the input or the variables name.
