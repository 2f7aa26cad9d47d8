models:
  - name: int_lot_values
    description: >
      One row per lot and later review at which it is still held, after that close's events. Current weights come from
      these.
    columns:
      - name: growth
        description: The lot's value in US dollars, per dollar of its origin at the earlier review.
      - name: needs_one_of_each
        description: As in int_lots.

unit_tests:
  - name: a_lot_is_valued_after_the_events_of_the_review_close
    description: 0.125 units x 4 x 400p / 0.5 = USD 4. 2 leaves at that very close.
    model: int_lot_values
    given:
      - input: ref('int_lots')
        format: csv
        rows: |
          carry_id,review_date,security_key,valid_to,valid_from,units
          p,2024-05-31,1,9999-12-31,2024-05-31,0.125
          p,2024-05-31,2,2024-11-29,2024-05-31,0.125
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,pricing_date
          a,p,2024-05-31,,2024-05-31
          a,p,2024-11-29,2024-05-31,2024-11-29
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,effective_basis,valid_from,valid_to
          1,4,1000-01-01,9999-12-31
          2,4,1000-01-01,9999-12-31
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-11-29,400
          2,2024-11-29,400
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-11-29,0.5
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,GBP,100,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,later_review_date,growth
        1,2024-11-29,4
