models:
  - name: int_buffered_weights
    config: {meta: {scope: index}}
    description: >
      One row per index, review and selected security, after the turnover buffer and before the limits. At the weights
      day's prices.
    columns:
      - name: current_weight
        description: Its weight in the uncapped index just before the review. 0 for an addition.

unit_tests:
  - name: weights_move_part_way_from_the_drifted_uncapped_index
    description: 2 drifts to 0.75 / 1.5. A quarter of the way is 0.46875 and 0.15625, of 0.625. November starts there.
    model: int_buffered_weights
    given:
      - input: ref('int_target_weights')
        format: csv
        rows: |
          index_id,growth,review_date,security_key,target_weight
          a,1,2023-11-30,1,0.75
          a,1,2023-11-30,2,0.25
          a,1,2024-05-31,2,0.375
          a,1,2024-05-31,3,0.625
          a,1,2024-11-29,2,0.25
          a,1,2024-11-29,3,0.75
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,is_official,pricing_date,weights_pricing_date,review_key,previous_key
          a,a,2023-11-30,,false,,,1,
          a,a,2024-05-31,2023-11-30,false,,,2,1
          a,a,2024-11-29,2024-05-31,false,,,3,2
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,turnover_buffer
          a,0.75
      - input: ref('int_lot_values')
        format: csv
        rows: |
          carry_id,review_date,later_review_date,origin_key,security_key,growth
          a,2023-11-30,2024-05-31,1,1,1
          a,2023-11-30,2024-05-31,2,2,3
          a,2024-05-31,2024-11-29,2,2,1
          a,2024-05-31,2024-11-29,3,3,1
      - {input: ref('int_official_weights'), rows: []}
      - {input: ref('int_growths'), rows: []}
    expect:
      format: csv
      rows: |
        review_date,security_key,current_weight,buffered_weight
        2023-11-30,1,0,0.75
        2023-11-30,2,0,0.25
        2024-05-31,2,0.5,0.75
        2024-05-31,3,0,0.25
        2024-11-29,2,0.75,0.625
        2024-11-29,3,0.25,0.375

  - name: current_weights_are_at_the_weights_day_and_may_be_official
    description: >
      a carries 0.5 x 3 and 0.5, and b its official 0.75 and 0.25. Since May's weights day 1 has tripled, so both are
      even again.
    model: int_buffered_weights
    given:
      - input: ref('int_target_weights')
        format: csv
        rows: |
          index_id,growth,review_date,security_key,target_weight
          a,3,2023-11-30,1,0.5
          a,1,2023-11-30,2,0.5
          a,3,2024-05-31,1,1
          b,3,2024-05-31,1,1
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,carry_id,review_date,security_key,uncapped_weight
          b,a,2023-11-30,1,0.75
          b,a,2023-11-30,2,0.25
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,is_official,pricing_date,weights_pricing_date,review_key,previous_key
          a,a,2023-11-30,,false,,,1,
          a,a,2024-05-31,2023-11-30,false,2024-05-31,2024-05-24,2,1
          b,a,2023-11-30,,true,,,3,
          b,a,2024-05-31,2023-11-30,false,2024-05-31,2024-05-24,4,3
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,turnover_buffer
          a,0.5
          b,0.5
      - input: ref('int_lot_values')
        format: csv
        rows: |
          carry_id,review_date,later_review_date,origin_key,security_key,growth
          a,2023-11-30,2024-05-31,1,1,1
          a,2023-11-30,2024-05-31,2,2,1
      - input: ref('int_growths')
        format: csv
        rows: |
          pricing_date,weights_pricing_date,security_key,growth
          2024-05-31,2024-05-24,1,3
    expect:
      format: csv
      rows: |
        index_id,review_date,security_key,current_weight
        a,2023-11-30,1,0
        a,2023-11-30,2,0
        a,2024-05-31,1,0.5
        b,2024-05-31,1,0.5
