models:
  - name: int_daily_volatility
    description: One row per data date and security with enough daily returns in the year up to it.

unit_tests:
  - name: volatility_takes_a_year_of_adjusted_daily_returns
    description: >
      0, 0.5 (through a split) and 1 deviate by 0.5, and 0.5 x sqrt(252) = sqrt(63). The repeated close of July is left
      out. That of 30 April counts, since its run is not yet known to be long. 2 is a day short.
    model: int_daily_volatility
    overrides:
      vars: {daily_volatility_min_days: 3}
    given:
      - {input: ref('int_index_reviews'), rows: [{data_date: 2024-04-30}]}
      - input: ref('int_data_dates')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,volatility_1y
      - input: ref('int_closes')
        format: csv
        rows: |
          security_key,date,close,previous_close
          1,2023-04-30,9,1
          1,2023-06-01,3,4
          1,2023-07-03,3,3
          1,2024-04-29,6,3
          1,2024-04-30,6,6
          1,2024-05-02,60,6
          2,2023-06-01,3,4
          2,2024-04-30,6,3
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,adjustment
          1,2023-06-01,3
      - input: ref('int_equal_close_runs')
        format: csv
        rows: |
          security_key,last_true_date,known_date,resumed_date
          1,2023-06-01,2023-07-03,2024-04-29
          1,2024-04-29,2024-05-01,2024-05-02
    expect:
      format: csv
      rows: |
        security_key,volatility_1y
        1,7.937253933193772
