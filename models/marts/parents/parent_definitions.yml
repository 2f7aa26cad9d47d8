models:
  - name: parent_definitions
    description: >
      One row per parent built by rule, with its rules after its template and the defaults are applied.
    data_tests:
      - indexbook.well_formed:
          name: parent_definitions_is_well_formed
          arguments:
            key: [parent_id]
    columns:
      - name: parent_id
        data_type: varchar
        description: The parent. Joins to `indexes` on index_id.
      - name: name
        data_type: varchar
        description: For display.
      - name: based_on
        data_type: varchar
        description: The template of a parent whose rules fill in what is blank.
      - name: source_parent_id
        data_type: varchar
        description: "A supplied parent to choose from. Default: every security."
      - name: countries
        data_type: varchar
        description: "ISO codes, separated by spaces. Default: all."
      - name: select_within
        data_type: varchar
        description: universe (the default), or country to fill each country by itself.
      - name: rank_by
        data_type: varchar
        description: issuer_value (the default), which keeps a company's share classes together, or market_value.
      - name: target_count
        data_type: integer
        description: "How many each group holds. Default: all that are eligible."
      - name: target_coverage
        data_type: double
        description: The size as the part of the eligible market value that it covers.
      - name: entry_limit
        data_type: double
        description: "Multiple of the size that is taken first. Default: 1."
      - name: exit_limit
        data_type: double
        description: "Multiple of the size within which a member stays. Default: 1."
      - name: min_traded_value
        data_type: double
        description: The floor on traded_value_3m, in the base currency.
      - name: min_traded_ratio
        data_type: double
        description: The floor on traded_ratio_12m.
      - name: min_trading_frequency
        data_type: double
        description: The floor on trading_frequency_3m.
      - name: min_float_factor
        data_type: double
        description: The floor on float_factor.
      - name: min_months_listed
        data_type: double
        description: The floor on months_listed.
      - name: member_relief
        data_type: double
        description: "The part of each floor that a current member has to meet. Default: 1."
      - name: less_parent_id
        data_type: varchar
        description: Another parent built by rule, whose selection is taken away.
      - name: review_months
        data_type: varchar
        description: "Months with a review, such as 3 6 9 12. Default: the variable review_months."
      - name: review_day
        data_type: varchar
        description: last (the default), or such as third_friday.
      - name: data_lag_months
        data_type: integer
        description: "Months from the data date to the review. Default: 1."
      - name: calendar_id
        data_type: varchar
        description: The holidays that its review and data dates avoid.
      - name: first_review_date
        data_type: date
        description: It has no review before this day.
