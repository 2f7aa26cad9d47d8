models:
  - name: int_ranks
    config: {meta: {scope: index}}
    description: One row per index, review and member, ranked from 1, with its tilt. No two share a rank.
    columns:
      - name: rank_value
        description: The composite, or the rank_by descriptor times its sign.

unit_tests:
  - name: ties_go_to_the_larger_parent_weight_then_the_smaller_id
    description: 1e-10 puts 5 ahead, but 1e-11 is a tie for 2. Of the tied, 3 is largest and 1 sorts before 4.
    model: int_ranks
    given:
      - input: ref('int_composite_scores')
        format: csv
        rows: |
          index_id,security_key,composite_z,parent_weight
          a,4,0.5,0.125
          a,1,0.5,0.125
          a,2,0.50000000001,0.0625
          a,3,0.5,0.25
          a,5,0.5000000001,0.03125
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,rank_by
          a,score
      - {input: ref('stg_descriptors'), rows: []}
      - {input: ref('int_descriptors'), rows: []}
      - {input: ref('int_index_reviews'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,rank
        5,1
        3,2
        1,3
        4,4
        2,5

  - name: a_descriptor_ranks_by_its_sign_with_missing_values_last
    description: Lower volatility is better, and tilts with its natural sign.
    model: int_ranks
    given:
      - input: ref('int_composite_scores')
        format: csv
        rows: |
          index_id,security_key,composite_z,parent_weight,review_date
          a,1,2,0.25,2024-05-31
          a,2,1,0.25,2024-05-31
          a,3,3,0.5,2024-05-31
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,rank_by,tilt
          a,volatility_1y,volatility_1y
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,sign
          volatility_1y,-1
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,parent_id,review_date,data_date
          a,p,2024-05-31,2024-04-30
      - input: ref('int_descriptors')
        format: csv
        rows: |
          parent_id,security_key,descriptor,value,review_date,data_date
          p,1,volatility_1y,0.5,2024-05-31,2024-04-30
          p,2,volatility_1y,0.25,2024-05-31,2024-04-30
          p,3,volatility_1y,,2024-05-31,2024-04-30
    expect:
      format: csv
      rows: |
        security_key,rank,tilt
        2,1,0.25
        1,2,0.5
        3,3,
