models:
  - name: int_capped_weights
    config: {meta: {scope: index}}
    description: >
      One row per index, review and selected security, with its weight under the limits, at the weights day's prices.

unit_tests:
  - name: capping_is_exact_however_many_passes_it_takes
    description: Capping A puts B over, then C. D and E share the last 0.25 at 3 to 1, as A's two securities do.
    model: int_capped_weights
    given:
      - input: ref('int_buffered_weights')
        format: csv
        rows: |
          index_id,review_date,security_key
          a,2024-05-31,1
          a,2024-05-31,2
          a,2024-05-31,3
          a,2024-05-31,4
          a,2024-05-31,5
          a,2024-05-31,6
      - input: ref('int_limit_members')
        format: csv
        rows: |
          index_id,review_date,level,security_key,group_id,buffered_weight
          a,2024-05-31,issuer,1,A,0.4453125
          a,2024-05-31,issuer,2,A,0.1484375
          a,2024-05-31,issuer,3,B,0.21875
          a,2024-05-31,issuer,4,C,0.125
          a,2024-05-31,issuer,5,D,0.046875
          a,2024-05-31,issuer,6,E,0.015625
      - input: ref('int_limit_bounds')
        format: csv
        rows: |
          index_id,review_date,level,group_id,weight_before,issuer_cap
          a,2024-05-31,issuer,A,0.59375,0.25
          a,2024-05-31,issuer,B,0.21875,0.25
          a,2024-05-31,issuer,C,0.125,0.25
          a,2024-05-31,issuer,D,0.046875,0.25
          a,2024-05-31,issuer,E,0.015625,0.25
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,has_crossing_limits
          a,false
      - {input: ref('int_cap_refusals'), rows: []}
      - {input: ref('int_limit_refusals'), rows: []}
      - {input: ref('int_limit_solutions'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,capped_weight
        1,0.1875
        2,0.0625
        3,0.25
        4,0.25
        5,0.1875
        6,0.0625

  - name: a_smaller_issuer_can_reach_its_cap_before_the_largest
    description: B is cut to 0.25, and A and C share the rest at 3 to 1, which leaves A under its 0.75.
    model: int_capped_weights
    given:
      - input: ref('int_buffered_weights')
        format: csv
        rows: |
          index_id,review_date,security_key
          a,2024-05-31,1
          a,2024-05-31,2
          a,2024-05-31,3
      - input: ref('int_limit_members')
        format: csv
        rows: |
          index_id,review_date,level,security_key,group_id,buffered_weight
          a,2024-05-31,issuer,1,A,0.46875
          a,2024-05-31,issuer,2,B,0.375
          a,2024-05-31,issuer,3,C,0.15625
      - input: ref('int_limit_bounds')
        format: csv
        rows: |
          index_id,review_date,level,group_id,weight_before,issuer_cap
          a,2024-05-31,issuer,A,0.46875,0.75
          a,2024-05-31,issuer,B,0.375,0.25
          a,2024-05-31,issuer,C,0.15625,0.25
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,has_crossing_limits
          a,false
      - {input: ref('int_cap_refusals'), rows: []}
      - {input: ref('int_limit_refusals'), rows: []}
      - {input: ref('int_limit_solutions'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,capped_weight
        1,0.5625
        2,0.25
        3,0.1875
