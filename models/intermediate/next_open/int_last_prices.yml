models:
  - name: int_last_prices
    description: One row per security, with its price and FX rate on the last price date, and the business day after it.
    columns:
      - name: price
        description: Null for a security that has no close yet, or has merged or delisted.
      - name: fx_rate
        description: Units of the price per US dollar, so pence for a price in pence.

unit_tests:
  - name: the_open_after_a_friday_is_on_monday
    description: The first has a price in pence, and the second has none yet.
    model: int_last_prices
    given:
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-01-05
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,quote_currency,currency,units_per_major,valid_from,valid_to
          1,GBX,GBP,100,1000-01-01,9999-12-31
          2,GBP,GBP,1,1000-01-01,9999-12-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-01-04,1
          GBP,2024-01-05,0.75
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-01-04,300
          1,2024-01-05,400
    expect:
      format: csv
      rows: |
        security_key,open_date,price,currency,fx_rate
        1,2024-01-08,400,GBX,75
        2,2024-01-08,,GBP,0.75
