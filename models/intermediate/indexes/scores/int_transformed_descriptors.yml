models:
  - name: int_transformed_descriptors
    description: >
      One row per parent, review date, data date, transform, member and descriptor. x is what is standardized, before
      its sign is applied.

unit_tests:
  - name: values_are_trimmed_or_ranked_and_a_gap_stays
    description: >
      With a quarter trimmed from each end of 0, 0 and 8, the limits are 0 and 4. The two zeros share the ranks 1 and
      2.
    model: int_transformed_descriptors
    overrides:
      vars: {trim_fraction: 0.25}
    given:
      - input: ref('int_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date,descriptor,security_key,value
          p,2024-05-31,2024-04-30,roe,1,0
          p,2024-05-31,2024-04-30,roe,2,0
          p,2024-05-31,2024-04-30,roe,3,8
          p,2024-05-31,2024-04-30,roe,4,
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date,descriptor,score_transform
          p,2024-05-31,2024-04-30,roe,trim
          p,2024-05-31,2024-04-30,roe,rank
    expect:
      format: csv
      rows: |
        score_transform,security_key,x
        trim,1,0
        trim,2,0
        trim,3,4
        trim,4,
        rank,1,1.5
        rank,2,1.5
        rank,3,3
        rank,4,
