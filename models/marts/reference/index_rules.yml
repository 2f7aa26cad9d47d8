models:
  - name: index_rules
    description: One row per defined index or template, rule and setting, once bases and defaults are applied.
    data_tests:
      - indexbook.well_formed:
          name: index_rules_is_well_formed
          arguments:
            key: [index_id, rule_table, rule_key, setting]
    columns:
      - name: index_id
        data_type: varchar
        description: The index or template, built or not.
      - name: rule_table
        data_type: varchar
        description: The input table that the rule belongs to.
      - name: rule_key
        data_type: varchar
        description: The rule's key in that table, beside index_id. Empty where there is none.
      - name: setting
        data_type: varchar
        description: The column.
      - name: value
        data_type: varchar
        description: As text.
      - name: stated_by
        data_type: varchar
        description: The index or base whose row states it. Null for a default.
