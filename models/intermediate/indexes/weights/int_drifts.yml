models:
  - name: int_drifts
    config: {meta: {scope: index}}
    description: >
      One row per index, review and lot that reaches it from the review before: what a weight of 1 in the origin has
      become.

unit_tests:
  - name: a_drift_runs_from_one_weights_day_to_the_next
    description: >
      1 triples before November's close, doubles by May's, and owes a factor of 4 to the days after May's weights day:
      3 x 2 / 4. b's official weight is that of the close: 2 / 4. 2 spins off 3, and its merger into 4 pays no shares.
    model: int_drifts
    given:
      - input: ref('int_target_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,growth
          a,2023-11-30,1,3
          a,2023-11-30,2,1
          b,2023-11-30,2,1
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,revaluation
          b,2023-11-30,1,1
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,pricing_date,weights_pricing_date
          a,a,2024-05-31,2023-11-30,2024-05-31,2024-05-24
          b,a,2024-05-31,2023-11-30,2024-05-31,2024-05-24
      - input: ref('int_lot_values')
        format: csv
        rows: |
          carry_id,review_date,later_review_date,origin_key,security_key,needs_one_of_each,growth
          a,2023-11-30,2024-05-31,1,1,,2
          a,2023-11-30,2024-05-31,2,3,,0.25
          a,2023-11-30,2024-05-31,2,4,[[4]],1
      - input: ref('int_unpaid_mergers')
        format: csv
        rows: |
          index_id,review_date,needs_one_of_each
          a,2023-11-30,[[4]]
      - input: ref('int_growths')
        format: csv
        rows: |
          pricing_date,weights_pricing_date,security_key,growth
          2024-05-31,2024-05-24,1,4
    expect:
      format: csv
      rows: |
        index_id,origin_key,security_key,drift
        a,1,1,1.5
        a,2,3,0.25
        b,1,1,0.5
