models:
  - name: int_moved_closes
    description: >
      One row per security, final review day and stored close that is no longer that day's price, unless a
      corrected_close confirms the price.

unit_tests:
  - name: a_price_that_is_not_the_stored_close_needs_a_word_from_the_user
    description: >
      Line 2 moves by just 20%, and line 3 by more. 4 confirms 5 too. 6 confirms another price than today's. 7 is yet
      to come, and 8 locks no shares.
    model: int_moved_closes
    given:
      - input: ref('int_official_rows')
        format: csv
        rows: |
          source_line,index_id,security_key,review_date,pricing_date,index_shares,close,corrected_close,price
          2,a,1,2024-01-31,2024-01-31,1,10,,12
          3,a,1,2024-02-29,2024-02-29,1,10,,7.9
          4,a,1,2024-03-29,2024-03-29,1,10,20,20
          5,b,1,2024-03-29,2024-03-29,1,10,,20
          6,a,1,2024-04-30,2024-04-30,1,10,20,5
          7,a,1,2024-05-31,2024-05-24,1,10,,20
          8,c,1,2024-04-29,2024-04-29,,10,,20
      - input: ref('int_security_ids')
        rows: [{security_key: 1, security_id: A, valid_from: 2000-01-03, valid_to: 9999-12-31}]
    expect:
      format: csv
      rows: |
        source_line,is_too_large
        2,false
        3,true
        6,true
