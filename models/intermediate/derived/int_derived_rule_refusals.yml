models:
  - name: int_derived_rule_refusals
    description: >
      One row per fault in derived_indexes that shows without any level.
