models:
  - name: int_target_weights
    config: {meta: {scope: index}}
    description: "One row per index, review and selected security: its base times its tilt, scaled to sum to 1."

unit_tests:
  - name: the_target_is_parent_weight_times_tilt_over_the_selection
    description: 0.125 x 2, 0.25 x 0.5 and 0.125 x 1, of 0.5. 4 is not selected.
    model: int_target_weights
    given:
      - {input: ref('int_split_eves'), rows: []}
      - input: ref('int_selection')
        format: csv
        rows: |
          index_id,review_date,security_key,selection_reason
          a,2024-05-31,1,fill
          a,2024-05-31,2,fill
          a,2024-05-31,3,fill
          a,2024-05-31,4,
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key
          a,2024-05-31,1
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,weighting,tilt_power
          a,parent,1
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,security_key,tilt
          a,2024-05-31,1,2
          a,2024-05-31,2,0.5
          a,2024-05-31,3,1
          a,2024-05-31,4,8
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,parent_weight
          1,1,0.125
          1,2,0.25
          1,3,0.125
          1,4,0.5
      - {input: ref('int_selection_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,target_weight
        1,0.5
        2,0.25
        3,0.25

  - name: equal_weight_is_for_each_issuer_and_a_tilt_has_a_power
    description: >
      X's selected classes share its 1 as 0.25 and 0.75. With tilts to the power -2, that is 4 + 3 against Y's 1.
    model: int_target_weights
    given:
      - {input: ref('int_split_eves'), rows: []}
      - input: ref('int_selection')
        format: csv
        rows: |
          index_id,review_date,security_key,selection_reason
          a,2024-05-31,1,fill
          a,2024-05-31,2,fill
          a,2024-05-31,3,fill
          a,2024-05-31,4,
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key
          a,2024-05-31,1
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,weighting,tilt_power
          a,equal,-2
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,security_key,tilt
          a,2024-05-31,1,0.25
          a,2024-05-31,2,0.5
          a,2024-05-31,3,1
          a,2024-05-31,4,1
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,issuer_id,parent_weight
          1,1,X,0.125
          1,2,X,0.375
          1,3,Y,0.25
          1,4,X,0.25
      - {input: ref('int_selection_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,target_weight
        1,0.5
        2,0.375
        3,0.125
