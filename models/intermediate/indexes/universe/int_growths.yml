models:
  - name: int_growths
    description: >
      One row per pair of a weights day and a later review, and security with a price on both: its adjusted price in US
      dollars on the second over the first.

unit_tests:
  - name: growth_follows_price_events_and_currency
    description: "From 8 to 6 through a 2-for-1 split, as the euro doubles: 6 x 2 x 2 / 8. 2 has no earlier price."
    model: int_growths
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          pricing_date,weights_pricing_date
          2024-05-31,2024-05-24
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-05-24,8
          1,2024-05-31,6
          2,2024-05-31,6
      - input: ref('int_price_factors')
        format: csv
        rows: |
          security_key,valid_from,valid_to,price_factor
          1,1000-01-01,2024-05-28,1
          1,2024-05-28,9999-12-31,2
          2,1000-01-01,9999-12-31,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-05-24,1
          EUR,2024-05-31,0.5
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,to_first_currency,units_per_major,valid_from,valid_to
          1,EUR,1,1,1000-01-01,9999-12-31
          2,EUR,1,1,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,growth
        1,3
