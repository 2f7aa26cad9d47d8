models:
  - name: int_breach_days
    config: {meta: {scope: index}}
    description: >
      One row per index, day, level and group whose weight is beyond a limit and its tolerance.

unit_tests:
  - name: a_limit_is_breached_beyond_its_tolerance
    description: >
      With a tolerance of a half, a cap of 0.25 allows 0.375, which B just meets. An issuer is large above 0.1875, so C
      is not. DE has lost all its holdings, and the issuer D has left.
    model: int_breach_days
    given:
      - input: ref('int_watched_weights')
        format: csv
        rows: |
          index_id,review_date,date,level,group_id,weight
          a,2024-05-31,2024-06-03,issuer,A,0.4375
          a,2024-05-31,2024-06-03,issuer,B,0.375
          a,2024-05-31,2024-06-03,issuer,C,0.1875
      - input: ref('int_watched_limits')
        format: csv
        rows: |
          index_id,review_date,level,group_id,lower_limit,upper_limit
          a,2024-05-31,issuer,A,0,0.25
          a,2024-05-31,issuer,B,0,0.25
          a,2024-05-31,issuer,C,0.25,0.25
          a,2024-05-31,issuer,D,0.25,0.25
          a,2024-05-31,country,DE,0.25,1
      - input: ref('int_indexes')
        rows: [{index_id: a, limit_tolerance: 0.5, large_issuer_threshold: 0.125, large_issuer_total: 0.5}]
    expect:
      format: csv
      rows: |
        level,group_id,weight,is_above,limit_weight,tolerated_weight
        issuer,A,0.4375,true,0.25,0.375
        country,DE,0,false,0.25,0.125
        large_issuers,All,0.8125,true,0.5,0.75
