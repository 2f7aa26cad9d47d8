models:
  - name: int_limit_problems
    config: {meta: {scope: index}}
    description: "One row per index with crossing limits, review, group and security in it: all that the solver reads."
