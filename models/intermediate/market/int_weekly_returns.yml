models:
  - name: int_weekly_returns
    description: >
      One row per security and week in which it traded, having also traded the week before: the adjusted return in its
      own currency, for volatility and beta.
    columns:
      - name: week_end
        description: A Friday.
      - name: excess_return
        description: Less 1/52 of the previous Friday's short rate.
      - name: previous_price_usd
        description: The unadjusted price on the previous Friday. Null with no FX rate.

unit_tests:
  - name: a_weekly_return_needs_a_close_in_both_weeks
    description: 75 x 2 / 100 - 1 = 0.5, less 0.40625 / 52. No close in the third week, so no return in the fourth.
    model: int_weekly_returns
    given:
      - {input: ref('int_market_start'), rows: []}
      - input: ref('int_closes')
        format: csv
        rows: |
          security_key,date,close,next_close_date
          1,2024-01-05,100,2024-01-10
          1,2024-01-10,90,2024-01-11
          1,2024-01-11,75,2024-01-26
          1,2024-01-26,80,
      - input: ref('int_price_factors')
        format: csv
        rows: |
          security_key,valid_from,valid_to,price_factor
          1,1000-01-01,2024-01-10,1
          1,2024-01-10,9999-12-31,2
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot,short_rate
          GBP,2024-01-05,0.5,0.40625
          GBP,2024-01-12,1,0
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        week_end,weekly_return,excess_return,previous_price_usd
        2024-01-12,0.5,0.4921875,2
