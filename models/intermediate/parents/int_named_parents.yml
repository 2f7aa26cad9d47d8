models:
  - name: int_named_parents
    description: >
      One row per parent that the input lists or builds by rule, whether or not it has a member.
