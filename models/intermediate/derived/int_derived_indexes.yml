models:
  - name: int_derived_indexes
    description: >
      One row per derived index, with its currency, its underlying's, and its windows as a list.
