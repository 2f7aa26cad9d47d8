models:
  - name: int_traded_ratio
    description: >
      One row per data date and security: a year's traded value as a part of its float market value.

unit_tests:
  - name: a_suspended_month_counts_as_zero_and_an_unknown_one_not_at_all
    description: >
      April is 3 x 2 days / 8. March has no close, and February's volumes are unknown. 12 x (0.75 + 0) / 2.
    model: int_traded_ratio
    overrides:
      vars: {traded_ratio_min_months: 2}
    given:
      - input: ref('int_traded_months')
        format: csv
        rows: |
          data_date,first_day,last_day
          2024-04-30,2024-04-01,2024-04-30
          2024-04-30,2024-03-01,2024-03-29
          2024-04-30,2024-02-01,2024-02-29
      - input: ref('int_market_value')
        format: csv
        rows: |
          data_date,security_key,market_value
          2024-04-30,1,8
          2024-03-29,1,8
          2024-02-29,1,8
      - input: ref('int_traded_values')
        format: csv
        rows: |
          security_key,date,has_traded,traded_value
          1,2024-04-01,true,2
          1,2024-04-02,true,4
          1,2024-04-03,false,0
          1,2024-02-05,,
    expect:
      format: csv
      rows: |
        security_key,traded_ratio_12m
        1,4.5
