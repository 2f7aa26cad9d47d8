models:
  - name: int_momentum
    description: >
      One row per data date, security and horizon of 6 or 12 months: the excess adjusted return over volatility.

unit_tests:
  - name: momentum_is_the_excess_return_from_a_month_end_over_volatility
    description: (150 / 100 - 1 - 0.125) / 0.5 and (150 / 75 - 1 - 0.25) / 0.5. 2 has no rate; 3 has no volatility.
    model: int_momentum
    given:
      - input: ref('int_review_securities')
        format: csv
        rows: |
          security_key,price,short_rate,data_date
          1,75,0.25,2024-04-30
          2,30,,2024-04-30
          3,30,0,2024-04-30
      - input: ref('int_volatility')
        format: csv
        rows: |
          data_date,security_key,volatility
          2024-04-30,1,0.5
          2024-04-30,2,0.5
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2023-04-28,75
          1,2023-10-30,50
          1,2023-10-31,100
          2,2023-10-31,20
          3,2023-10-31,20
      - input: ref('int_price_factors')
        format: csv
        rows: |
          security_key,valid_from,valid_to,price_factor
          1,1000-01-01,2024-01-02,1
          1,2024-01-02,9999-12-31,2
          2,1000-01-01,9999-12-31,1
          3,1000-01-01,9999-12-31,1
    expect:
      format: csv
      rows: |
        security_key,descriptor,value
        1,momentum_6m,0.75
        1,momentum_12m,1.5
        2,momentum_6m,1
