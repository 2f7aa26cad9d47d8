models:
  - name: int_own_terms
    config: {meta: {scope: index}}
    description: >
      One row per index with its own score, review, member and term that counts for it: the term's part of the
      composite.

unit_tests:
  - name: terms_are_weighted_by_sector_group_and_may_be_skipped
    description: >
      2 x 3/4 and 4 x 1/4. 2 lacks debt, which is skipped, and roe, which is filled. For financials, debt has no weight.
    model: int_own_terms
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,scoring_key,method
          a,2024-05-31,1,rules
      - input: ref('int_score_terms')
        format: csv
        rows: |
          index_id,descriptor,sector_group,weight,if_missing
          a,roe,,3,mean
          a,debt,,1,skip
          a,debt,financials,0,mean
      - input: ref('int_factor_terms')
        format: csv
        rows: |
          scoring_key,security_key,sector_group,descriptor,value,relative_z_score
          1,1,other,roe,1,2
          1,1,other,debt,1,4
          1,2,other,roe,,0.5
          1,2,other,debt,,4
          1,3,financials,roe,1,2
          1,3,financials,debt,1,4
      - input: ref('sectors')
        format: csv
        rows: |
          sector_group
          other
          financials
    expect:
      format: csv
      rows: |
        security_key,descriptor,contribution
        1,roe,1.5
        1,debt,1
        2,roe,0.5
        3,roe,2
