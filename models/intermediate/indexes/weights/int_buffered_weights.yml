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
          index_id,review_date,security_key,target_weight
          a,2023-11-30,1,0.75
          a,2023-11-30,2,0.25
          a,2024-05-31,2,0.375
          a,2024-05-31,3,0.625
          a,2024-11-29,2,0.25
          a,2024-11-29,3,0.75
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,previous_review_date,is_official
          a,2023-11-30,,false
          a,2024-05-31,2023-11-30,false
          a,2024-11-29,2024-05-31,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,turnover_buffer
          a,0.75
      - input: ref('int_drifts')
        format: csv
        rows: |
          index_id,previous_review_date,review_date,origin_key,security_key,drift
          a,2023-11-30,2024-05-31,1,1,1
          a,2023-11-30,2024-05-31,2,2,3
          a,2024-05-31,2024-11-29,2,2,1
          a,2024-05-31,2024-11-29,3,3,1
      - {input: ref('int_official_weights'), rows: []}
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

  - name: current_weights_start_from_the_official_review
    description: >
      The rules would have held 1 alone, but the official review has 0.75 and 0.25, which drift to a half each.
    model: int_buffered_weights
    given:
      - input: ref('int_target_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,target_weight
          a,2023-11-30,1,1
          a,2024-05-31,1,1
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,uncapped_weight
          a,2023-11-30,1,0.75
          a,2023-11-30,2,0.25
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,previous_review_date,is_official
          a,2023-11-30,,true
          a,2024-05-31,2023-11-30,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,turnover_buffer
          a,0.5
      - input: ref('int_drifts')
        format: csv
        rows: |
          index_id,previous_review_date,review_date,origin_key,security_key,drift
          a,2023-11-30,2024-05-31,1,1,1
          a,2023-11-30,2024-05-31,2,2,3
    expect:
      format: csv
      rows: |
        review_date,security_key,current_weight,buffered_weight
        2023-11-30,1,0,1
        2024-05-31,1,0.5,1
