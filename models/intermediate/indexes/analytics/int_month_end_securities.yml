models:
  - name: int_month_end_securities
    description: >
      One row per security and month end, with its traits, its price in USD as quoted, and its gross return in USD
      over the next month.

unit_tests:
  - name: the_next_months_return_is_gross_and_in_us_dollars_and_ends_when_the_security_leaves
    description: >
      The first goes from 16 / 2 to 12 / 1 dollars, and its dividend of 2 on a close of 8 buys a quarter of a share, so
      15 / 8 - 1. The second leaves at half its price. The last price date stands for the open month.
    model: int_month_end_securities
    given:
      - {input: ref('int_market_start'), rows: []}
      - input: ref('int_calendar')
        format: csv
        rows: |
          date,month_end
          2024-01-31,2024-01-31
          2024-02-15,2024-02-29
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-02-15
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,2024-02-05
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,2020-01-01,9999-12-31,EUR,1
          2,2020-01-01,9999-12-31,EUR,1
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,valid_from,valid_to
          1,2020-01-01,9999-12-31
          2,2020-01-01,9999-12-31
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-01-31,16
          1,2024-02-15,12
          2,2024-01-31,16
          2,2024-02-05,8
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,close,adjustment,cash_dividend,conversion
          1,2024-02-05,8,0,2,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-31,2
          EUR,2024-02-05,2
          EUR,2024-02-15,1
    expect:
      format: csv
      rows: |
        security_key,date,next_return
        1,2024-01-31,0.875
        1,2024-02-15,
        2,2024-01-31,-0.5
        2,2024-02-15,
