models:
  - name: int_pre_review_weights
    config: {meta: {scope: index}}
    description: >
      One row per index, review and security held just before it, in the capped index. Changes and turnover start from
      here.
    columns:
      - name: value
        description: In US dollars, on the scale of the previous review's index_value.

unit_tests:
  - name: weights_before_a_review_follow_prices_and_events
    description: 1 is 150 + 200 from a merger, and spin-off 4 is 50, of 400. The index does not hold 3's acquirer.
    model: int_pre_review_weights
    given:
      - input: ref('int_constituents')
        format: csv
        rows: |
          index_id,carry_id,review_date,security_key,index_value
          a,p,2024-05-31,1,100
          a,p,2024-05-31,2,100
          a,p,2024-05-31,3,100
      - input: ref('int_lot_values')
        format: csv
        rows: |
          carry_id,review_date,later_review_date,origin_key,security_key,needs_one_of_each,growth
          p,2024-05-31,2024-11-29,1,1,,1.5
          p,2024-05-31,2024-11-29,1,4,,0.5
          p,2024-05-31,2024-11-29,2,1,[[1]],2
          p,2024-05-31,2024-11-29,3,5,[[5]],1
      - input: ref('int_unpaid_mergers')
        format: csv
        rows: |
          index_id,review_date,needs_one_of_each
          a,2024-05-31,[[5]]
      - input: ref('int_review_periods')
        format: csv
        rows: |
          index_id,review_date,previous_review_date
          a,2024-11-29,2024-05-31
    expect:
      format: csv
      rows: |
        security_key,weight
        1,0.875
        4,0.125
