models:
  - name: int_latest_valuations
    description: >
      One row per security with a price on the last day, with its float market value and its yields at that price.

unit_tests:
  - name: market_value_is_the_float_value_in_us_dollars_on_the_last_day
    description: 800 pence are 8 pounds, or 16 dollars at 0.5 pounds to the dollar. There are 10 float shares.
    model: int_latest_valuations
    given:
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-06-27,400
          1,2024-06-28,800
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,2020-01-01,9999-12-31,GBP,100
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,effective_basis
          1,2020-01-01,9999-12-31,1
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,valid_from,valid_to,float_shares
          1,2020-01-01,2024-06-28,5
          1,2024-06-28,9999-12-31,10
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-06-27,1
          GBP,2024-06-28,0.5
      - {input: ref('stg_currencies'), rows: []}
      - {input: ref('int_valued_fundamentals'), rows: []}
      - {input: ref('int_dividends'), rows: []}
    expect:
      format: csv
      rows: |
        market_value,dividend_yield,earnings_yield
        160,0,

  - name: the_dividend_yield_counts_the_regular_dividends_of_the_last_twelve_months
    description: >
      One old share has become two at 8 each, so the yield is (1 + 3) / 16. The others are too old, special or still to
      come.
    model: int_latest_valuations
    given:
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-06-28,8
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,2020-01-01,9999-12-31,USD,1
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,effective_basis
          1,2020-01-01,9999-12-31,2
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          USD,2024-06-28,1
      - input: ref('int_dividends')
        format: csv
        rows: |
          security_key,ex_date,kind,neutral_amount,currency,units_per_major
          1,2023-06-28,regular,9,USD,1
          1,2023-06-29,regular,1,USD,1
          1,2024-01-02,special,9,USD,1
          1,2024-06-28,regular,3,USD,1
          1,2024-07-01,regular,9,USD,1
      - {input: ref('int_share_counts'), rows: []}
      - {input: ref('stg_currencies'), rows: []}
      - {input: ref('int_valued_fundamentals'), rows: []}
    expect:
      format: csv
      rows: |
        dividend_yield
        0.25

  - name: earnings_and_book_value_come_from_the_newest_fresh_period
    description: >
      A loss of 4 euros is 2 dollars, on a price of 8, and a book value of 8 euros is 4 dollars. A late restatement of
      2022 does not displace 2023. The second security's figures are over 24 months old.
    model: int_latest_valuations
    overrides:
      vars: {fundamentals_fresh_months: 24}
    given:
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-06-28,8
          2,2024-06-28,8
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,2020-01-01,9999-12-31,USD,1
          2,2020-01-01,9999-12-31,USD,1
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,effective_basis
          1,2020-01-01,9999-12-31,1
          2,2020-01-01,9999-12-31,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          USD,2024-06-28,1
          EUR,2024-06-28,2
      - input: ref('stg_currencies')
        format: csv
        rows: |
          currency,major_currency,units_per_major
          EUR,EUR,1
      - input: ref('int_valued_fundamentals')
        format: csv
        rows: |
          security_key,period_end,available_date,reporting_unit,reflected_basis,eps,book_value_per_share
          1,2022-12-31,2024-05-01,EUR,1,9,9
          1,2023-12-31,2024-03-01,EUR,1,-4,8
          2,2022-03-31,2022-06-30,EUR,1,9,9
      - {input: ref('int_share_counts'), rows: []}
      - {input: ref('int_dividends'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,earnings_yield,book_to_price
        1,-0.25,0.5
        2,,
