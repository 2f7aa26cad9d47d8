seeds:
  - name: parent_templates
    description: >
      One row per set of rules that a row of parent_rules can be based_on. They are in the style of well-known parents,
      and are not those parents.
    config:
      column_types:
        template_id: varchar
        name: varchar
        countries: varchar
        select_within: varchar
        target_coverage: double
        entry_limit: double
        exit_limit: double
        min_traded_ratio: double
        min_trading_frequency: double
        min_float_factor: double
        min_months_listed: double
        member_relief: double
