models:
  - name: int_parent_rule_refusals
    description: >
      One row per fault in parent_rules or official_parent_selections that shows without the market.
