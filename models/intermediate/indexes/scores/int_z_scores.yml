models:
  - name: int_z_scores
    description: One row per parent, review date, data date, transform, member and descriptor, standardized across the whole universe.
    columns:
      - name: z_score
        description: Signed so that higher is better, and winsorized. A missing value takes the mean of the others.

unit_tests:
  - name: a_missing_z_score_is_the_mean_of_the_winsorized_ones
    description: "Mean 12, deviation 24, sign -1: 0.5 four times and -2, clipped. The gap gets (2 - 0.75) / 5."
    model: int_z_scores
    overrides:
      vars: {winsorization_limit: 0.75}
    given:
      - input: ref('int_transformed_descriptors')
        format: csv
        rows: |
          security_key,value,descriptor,parent_id,review_date,data_date,score_transform,x
          1,0,leverage,p,2024-05-31,2024-04-30,none,0
          2,0,leverage,p,2024-05-31,2024-04-30,none,0
          3,0,leverage,p,2024-05-31,2024-04-30,none,0
          4,0,leverage,p,2024-05-31,2024-04-30,none,0
          5,60,leverage,p,2024-05-31,2024-04-30,none,60
          6,,leverage,p,2024-05-31,2024-04-30,none,
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,sign
          leverage,-1
    expect:
      format: csv
      rows: |
        security_key,z_score
        1,0.5
        2,0.5
        3,0.5
        4,0.5
        5,-0.75
        6,0.25

  - name: equal_or_absent_values_score_zero
    description: "In p a difference of 6e-17 is rounding, so 0 and not 1. q has no values. r stands alone: 2 +/- 1."
    model: int_z_scores
    overrides:
      vars: {winsorization_limit: 3.0}
    given:
      - input: ref('int_transformed_descriptors')
        format: csv
        rows: |
          parent_id,security_key,value,descriptor,review_date,data_date,score_transform,x
          p,1,0.3,roe,2024-05-31,2024-04-30,none,0.3
          p,2,0.30000000000000004,roe,2024-05-31,2024-04-30,none,0.30000000000000004
          q,1,,roe,2024-05-31,2024-04-30,none,
          r,1,1,roe,2024-05-31,2024-04-30,none,1
          r,2,3,roe,2024-05-31,2024-04-30,none,3
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,sign
          roe,1
    expect:
      format: csv
      rows: |
        parent_id,security_key,z_score
        p,1,0
        p,2,0
        q,1,0
        r,1,-1
        r,2,1
