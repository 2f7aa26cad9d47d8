models:
  - name: int_limit_outcomes
    config: {meta: {scope: index}}
    description: >
      One row per index, computed review, level and group that has a limit, with its securities. Of securities and
      issuers, only those that bind.

unit_tests:
  - name: the_large_issuer_rule_shows_as_a_total_and_a_threshold
    description: >
      A alone is large, and B is held to the threshold. C binds nothing. The band of the sector has widened.
    model: int_limit_outcomes
    given:
      - input: ref('int_limit_bounds')
        format: csv
        rows: |
          index_id,review_date,level,group_id,size_order,least_weight,most_weight,centre,band
          a,2024-05-31,issuer,A,1,0,1,,
          a,2024-05-31,issuer,B,2,0,1,,
          a,2024-05-31,issuer,C,3,0,1,,
          a,2024-05-31,sector,10,1,0,1,0.5,0.125
      - input: ref('int_limit_members')
        format: csv
        rows: |
          index_id,review_date,level,group_id,security_key
          a,2024-05-31,issuer,A,1
          a,2024-05-31,issuer,B,2
          a,2024-05-31,issuer,C,3
          a,2024-05-31,sector,10,1
      - input: ref('int_capped_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,capped_weight
          a,2024-05-31,1,0.625
          a,2024-05-31,2,0.25
          a,2024-05-31,3,0.125
      - input: ref('int_limit_solutions')
        format: csv
        rows: |
          index_id,review_date,widening,large_issuer_count
          a,2024-05-31,0.125,1
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,is_official
          a,2024-05-31,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,large_issuer_threshold,large_issuer_total
          a,0.25,0.625
    expect:
      format: csv
      rows: |
        level,group_id,weight_after,lower_limit,upper_limit,is_binding,rule
        large_issuers,All,0.625,0,0.625,true,large_issuer_total
        issuer,B,0.25,0,0.25,true,large_issuer_threshold
        sector,10,0.625,0.25,0.75,false,index_limits
