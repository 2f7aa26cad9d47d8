models:
  - name: int_z_scores
    description: One row per sample, security and descriptor, standardized across the whole universe.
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
      - input: ref('int_descriptors')
        format: csv
        rows: |
          security_key,value,descriptor,sample_key
          1,0,leverage,1
          2,0,leverage,1
          3,0,leverage,1
          4,0,leverage,1
          5,60,leverage,1
          6,,leverage,1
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
    description: "In sample 1 a difference of 6e-17 is rounding, so 0 and not 1. 2 has no values. 3 stands alone: 2 +/- 1."
    model: int_z_scores
    overrides:
      vars: {winsorization_limit: 3.0}
    given:
      - input: ref('int_descriptors')
        format: csv
        rows: |
          sample_key,security_key,value,descriptor
          1,1,0.3,roe
          1,2,0.30000000000000004,roe
          2,1,,roe
          3,1,1,roe
          3,2,3,roe
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,sign
          roe,1
    expect:
      format: csv
      rows: |
        sample_key,security_key,z_score
        1,1,0
        1,2,0
        2,1,0
        3,1,-1
        3,2,1
