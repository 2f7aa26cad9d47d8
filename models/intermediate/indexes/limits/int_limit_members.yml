models:
  - name: int_limit_members
    config: {meta: {scope: index}}
    description: One row per index, review, selected security and level that has limits, with its group there.
