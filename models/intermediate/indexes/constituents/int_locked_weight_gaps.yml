models:
  - name: int_locked_weight_gaps
    description: One row per official review whose weights are not those of its shares, with the largest gap.
    columns:
      - name: is_edited
        description: No correction of a price or an FX rate explains the gap.

unit_tests:
  - name: weights_must_agree_with_shares_at_the_stored_closes
    description: >
      In a, C's shares were doubled. In b only the euro has moved. c is rounded, and d has no stored closes.
    model: int_locked_weight_gaps
    given:
      - input: ref('int_official_rows')
        format: csv
        rows: |
          index_id,review_date,pricing_date,security_id,currency,weight,close,stated_value
          a,2024-05-31,2024-05-31,A,USD,0.25,1,25
          a,2024-05-31,2024-05-31,B,USD,0.5,1,50
          a,2024-05-31,2024-05-31,C,USD,0.25,1,50
          b,2024-05-31,2024-05-31,A,USD,0.25,1,25
          b,2024-05-31,2024-05-31,B,USD,0.5,1,50
          b,2024-05-31,2024-05-31,C,EUR,0.25,1,26
          c,2024-05-31,2024-05-31,A,USD,0.9999,1,99986
          c,2024-05-31,2024-05-31,B,USD,0.0001,1,14
          d,2024-05-31,2024-05-31,A,USD,0.5,,50
          d,2024-05-31,2024-05-31,B,USD,0.5,,60
    expect:
      format: csv
      rows: |
        index_id,security_id,is_edited
        a,C,true
        b,C,false
        d,A,false
