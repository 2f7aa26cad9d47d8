models:
  - name: int_parent_selected
    description: >
      One row per parent built by rule, review and security of its own selection, by the rules or as published, before
      any other parent is taken away.
