models:
  - name: int_forward_returns
    description: >
      One row per period and member of a parent at its start.

unit_tests:
  - name: a_forward_return_reinvests_dividends_and_stops_at_an_exit
    description: >
      Security 1 pays 25 at a close of 100 and ends at 200, so 100 becomes 1.25 x 200. The dividend of the review date
      was paid before the period. Security 2 delists at 0 on the day that it pays 25.
    model: int_forward_returns
    given:
      - input: ref('int_signal_periods')
        format: csv
        rows: |
          parent_id,review_date,end_date
          p,2024-05-31,2024-11-29
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key,price_usd
          p,2024-05-31,1,100
          p,2024-05-31,2,100
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,2024-07-01
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,close,adjustment,cash_dividend,conversion
          1,2024-05-31,100,0,50,1
          1,2024-07-01,100,0,25,1
          2,2024-07-01,0,0,25,1
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,2000-01-01,9999-12-31,USD,1
          2,2000-01-01,9999-12-31,USD,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          USD,2024-07-01,1
          USD,2024-11-29,1
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-11-29,200
          2,2024-07-01,0
          2,2024-11-29,500
    expect:
      format: csv
      rows: |
        security_key,forward_return
        1,1.5
        2,-0.75
