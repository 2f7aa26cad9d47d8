models:
  - name: int_defined_indexes
    description: One row per index, hedged index or parent that the input names, whether or not it gets levels.
