models:
  - name: int_universe
    description: >
      One row per parent, review and eligible security, with its traits and parent weight on the pricing date.
    columns:
      - name: close_date
        description: The day of the price used. Earlier than pricing_date for a suspended member.

unit_tests:
  - name: the_universe_is_the_parent_after_the_review_close
    description: 3 x 400p / 0.5 = 24 and, suspended, 2 x 4 = 8, of 32. At that close 1 joins, 3 leaves, 4 delists.
    model: int_universe
    given:
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          parent_id,review_date,pricing_date,is_displaced
          p,2024-05-31,2024-05-31,false
      - input: ref('int_parent_spells')
        format: csv
        rows: |
          parent_id,security_key,valid_from,valid_to
          p,1,2024-05-31,9999-12-31
          p,2,2024-01-01,9999-12-31
          p,3,2024-01-01,2024-05-31
          p,4,2024-01-01,9999-12-31
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,9999-12-31
          3,9999-12-31
          4,2024-05-31
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,valid_from,valid_to,country,currency,units_per_major
          1,1000-01-01,9999-12-31,GB,USD,1
          2,1000-01-01,2024-05-31,DE,USD,1
          2,2024-05-31,9999-12-31,NO,USD,1
          3,1000-01-01,9999-12-31,DE,USD,1
          4,1000-01-01,9999-12-31,DE,USD,1
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price,close_date
          1,2024-05-31,400,2024-05-31
          2,2024-05-31,4,2024-05-01
          3,2024-05-31,1,2024-05-31
          4,2024-05-31,1,2024-05-31
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,float_shares,valid_from,valid_to
          1,3,1000-01-01,9999-12-31
          2,2,1000-01-01,9999-12-31
          3,1,1000-01-01,9999-12-31
          4,1,1000-01-01,9999-12-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-05-31,0.5
          USD,2024-05-31,1
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
          3,USD,1,1000-01-01,9999-12-31
          4,USD,1,1000-01-01,9999-12-31
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,valid_from,valid_to
          1,1000-01-01,9999-12-31
          2,1000-01-01,9999-12-31
          3,1000-01-01,9999-12-31
          4,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,country,parent_weight
        1,GB,0.75
        2,NO,0.25

  - name: a_pro_forma_universe_is_the_future_list_at_the_last_prices
    description: 3 and 1, of 4. 1 is yet to join and 2 is yet to delist; 3 is due to leave; 4 has no price.
    model: int_universe
    given:
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          parent_id,review_date,pricing_date,is_displaced
          p,2024-11-29,2024-11-15,false
      - input: ref('int_parent_spells')
        format: csv
        rows: |
          parent_id,security_key,valid_from,valid_to
          p,1,2024-11-29,9999-12-31
          p,2,2024-01-01,9999-12-31
          p,3,2024-01-01,2024-11-29
          p,4,2024-01-01,9999-12-31
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,2024-11-18
          3,9999-12-31
          4,9999-12-31
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,1000-01-01,9999-12-31,USD,1
          2,1000-01-01,9999-12-31,USD,1
          3,1000-01-01,9999-12-31,USD,1
          4,1000-01-01,9999-12-31,USD,1
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-11-15,3
          2,2024-11-15,1
          3,2024-11-15,1
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,float_shares,valid_from,valid_to
          1,1,1000-01-01,9999-12-31
          2,1,1000-01-01,9999-12-31
          3,1,1000-01-01,9999-12-31
          4,1,1000-01-01,9999-12-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          USD,2024-11-15,1
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,USD,1,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
          3,USD,1,1000-01-01,9999-12-31
          4,USD,1,1000-01-01,9999-12-31
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,valid_from,valid_to
          1,1000-01-01,9999-12-31
          2,1000-01-01,9999-12-31
          3,1000-01-01,9999-12-31
          4,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,parent_weight
        1,0.75
        2,0.25
