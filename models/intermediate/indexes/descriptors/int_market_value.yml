models:
  - name: int_market_value
    description: "One row per security and data date or month end that is wanted: its float market value in US dollars."

unit_tests:
  - name: market_value_is_float_shares_times_price_in_dollars
    description: 3 x 400p / 0.5. Nobody wants the earlier date.
    model: int_market_value
    given:
      - {input: ref('int_traded_months'), rows: []}
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          date,security_key,price
          2024-04-30,1,400
          2024-03-29,1,400
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
      - {input: ref('int_currency_rates'), rows: [{currency: GBP, date: 2024-04-30, spot: 0.5}]}
      - input: ref('int_data_dates')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,market_value
          2024-03-29,roe
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,valid_from,valid_to,float_shares
          1,1000-01-01,9999-12-31,3
    expect:
      format: csv
      rows: |
        market_value
        24
