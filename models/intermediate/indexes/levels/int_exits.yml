models:
  - name: int_exits
    config: {meta: {scope: index}}
    description: >
      One row per index, day and security that leaves at that close other than by a review, with the US dollars that
      its sale brings.

unit_tests:
  - name: an_exit_is_sold_at_the_close_unless_a_merger_turns_it_into_shares
    description: >
      1 has 3 units and gains 1 at the same close. After its split they are 8 shares at 400 pence, or 64 dollars. 2 is
      turned into shares of 1. 3 is bought by two companies that the index does not hold, and is sold once.
    model: int_exits
    given:
      - input: ref('int_index_changes')
        format: csv
        rows: |
          index_id,review_date,date,security_key,cause,related_key
          a,2024-05-31,2024-06-03,1,split,
          a,2024-05-31,2024-06-03,1,parent_deletion,
          a,2024-05-31,2024-06-03,1,acquisition,2
          a,2024-05-31,2024-06-03,2,merger,1
          a,2024-05-31,2024-06-03,3,merger,8
          a,2024-05-31,2024-06-03,3,merger,9
      - input: ref('int_index_lots')
        format: csv
        rows: |
          index_id,review_date,security_key,valid_to,units
          a,2024-05-31,1,2024-06-03,3
          a,2024-05-31,1,2024-06-03,1
          a,2024-05-31,2,2024-06-03,5
          a,2024-05-31,3,2024-06-03,2
          a,2024-05-31,3,2024-09-03,7
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
          3,USD,1,1000-01-01,9999-12-31
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,effective_basis,valid_from,valid_to
          1,1,1000-01-01,2024-06-03
          1,2,2024-06-03,9999-12-31
          2,1,1000-01-01,9999-12-31
          3,1,1000-01-01,9999-12-31
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-06-03,400
          2,2024-06-03,3
          3,2024-06-03,10
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-06-03,0.5
          USD,2024-06-03,1
    expect:
      format: csv
      rows: |
        security_key,cause,is_converted,sold_value
        1,parent_deletion,false,64
        2,merger,true,0
        3,merger,false,20
