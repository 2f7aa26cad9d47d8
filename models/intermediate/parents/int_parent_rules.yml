models:
  - name: int_parent_rules
    description: >
      One row per parent built by rule, with its countries and months as lists.
