models:
  - name: int_parent_selection
    description: >
      One row per parent built by rule, review and candidate, with what the rules make of it.
