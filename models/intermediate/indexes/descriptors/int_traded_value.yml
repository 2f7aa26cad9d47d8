models:
  - name: int_traded_value
    description: >
      One row per data date and security with enough volumes: its median daily traded value.

unit_tests:
  - name: the_median_traded_value_counts_days_with_no_trade
    description: >
      The median of 0, 4 and 10. 30 January is outside the three months. 2 has too few volumes.
    model: int_traded_value
    overrides:
      vars: {traded_value_min_days: 3}
    given:
      - input: ref('int_data_dates')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,traded_value_3m
      - input: ref('int_traded_values')
        format: csv
        rows: |
          security_key,date,has_traded,traded_value
          1,2024-01-30,true,99
          1,2024-01-31,false,0
          1,2024-04-29,true,10
          1,2024-04-30,true,4
          2,2024-04-26,,
          2,2024-04-29,true,1
          2,2024-04-30,true,1
    expect:
      format: csv
      rows: |
        security_key,traded_value_3m
        1,4
