models:
  - name: int_eligibility
    config: {meta: {scope: index}}
    description: "One row per index, review that the rules run at, and member: what keeps it out, if anything."
    columns:
      - name: size
        description: "What it counts for towards the index's size: 1, or its coverage where the size is a coverage."
      - name: coverage
        description: Its share of its selection group's parent weight, ineligible members included.
      - name: bar_if_new
        description: What keeps it out if it is not a current constituent.
      - name: bar_if_held
        description: What keeps it out if it is one.

unit_tests:
  - name: a_member_needs_its_screens_its_values_and_no_exclusion
    description: >
      1's exclusion has just ended and 2's has just begun. 3 passes only as a constituent. 4 has nothing to rank by,
      which does not matter at a reweight review, and 5 a tilt of 0.
    model: int_eligibility
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key,rule_kind,method
          a,2024-05-31,1,full,rules
          a,2024-08-30,1,reweight,rules
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,select_within
          a,universe
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,parent_weight
          1,1,0.5
          1,2,0.125
          1,3,0.125
          1,4,0.125
          1,5,0.125
      - input: ref('int_ranks')
        format: csv
        rows: |
          index_id,review_date,security_key,rank_value,tilt
          a,2024-05-31,1,1,1
          a,2024-05-31,2,1,1
          a,2024-05-31,3,1,1
          a,2024-05-31,4,,1
          a,2024-05-31,5,1,0
          a,2024-08-30,4,,1
      - input: ref('int_screen_results')
        format: csv
        rows: |
          index_id,review_date,security_key,fails_if_new,fails_if_held
          a,2024-05-31,3,true,false
      - input: ref('int_exclusions')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to
          a,1,2024-01-01,2024-05-31
          a,2,2024-05-31,9999-12-31
      - {input: ref('int_barred_members'), rows: []}
    expect:
      format: csv
      rows: |
        review_date,security_key,coverage,bar_if_new,bar_if_held
        2024-05-31,1,0.5,,
        2024-05-31,2,0.125,excluded,excluded
        2024-05-31,3,0.125,screened_out,
        2024-05-31,4,0.125,missing_value,missing_value
        2024-05-31,5,0.125,missing_value,missing_value
        2024-08-30,4,1,no_additions,
