models:
  - name: int_composite_scores
    config: {meta: {scope: index}}
    description: "One row per index, review and member: its composite, and the score that can tilt its weight."
    columns:
      - name: summed_z
        description: The composite before any rescoring.
      - name: score
        description: 1 + the composite, or 1 / (1 - the composite) below 0. Always positive.

unit_tests:
  - name: the_score_is_positive_on_both_sides_of_zero
    description: Z = 0.75 x 1 + 0.25 x 3 = 1.5 scores 2.5; with no terms 0 scores 1; -3 scores 1 / 4.
    model: int_composite_scores
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,scoring_key,members_key
          a,2024-05-31,1,1
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id
          a
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key
          1,1
          1,2
          1,3
      - input: ref('int_factors')
        format: csv
        rows: |
          scoring_key,security_key,factor,z_score
          1,1,quality,1
          1,1,value,3
          1,3,quality,-3
          1,3,value,-3
      - input: ref('int_factor_weights')
        format: csv
        rows: |
          index_id,factor,weight
          a,quality,0.75
          a,value,0.25
      - {input: ref('int_own_terms'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,composite_z,score
        1,1.5,2.5
        2,0,1
        3,-3,0.25

  - name: a_rescored_composite_ranks_unclipped_and_scores_clipped
    description: >
      In GB the mean is 0.375 and the deviation 0.75, which gives -0.5 and 2. The score takes 1.5. Alone is 0.
    model: int_composite_scores
    overrides:
      vars: {winsorization_limit: 1.5}
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,scoring_key,members_key
          a,2024-05-31,1,1
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,rescore_within
          a,[country]
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,country
          1,1,GB
          1,2,GB
          1,3,GB
          1,4,GB
          1,5,GB
          1,6,JP
      - input: ref('int_own_terms')
        format: csv
        rows: |
          index_id,review_date,security_key,contribution
          a,2024-05-31,5,1.875
          a,2024-05-31,6,3
      - {input: ref('int_factors'), rows: []}
      - {input: ref('int_factor_weights'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,composite_z,score
        1,-0.5,0.6666666666666666
        2,-0.5,0.6666666666666666
        3,-0.5,0.6666666666666666
        4,-0.5,0.6666666666666666
        5,2,2.5
        6,0,1
