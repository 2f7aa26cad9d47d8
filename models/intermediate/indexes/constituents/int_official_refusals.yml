models:
  - name: int_official_refusals
    description: One row per official row or review that cannot be used. Any row stops the build.

unit_tests:
  - name: official_rows_that_cannot_be_used_are_refused
    description: a is 0.005 short of 1, which will do.
    model: int_official_refusals
    given:
      - {input: ref('stg_derived_indexes'), rows: []}
      - input: ref('int_official_constituents')
        format: csv
        rows: |
          source_line,index_id,review_date,security_id,weight,uncapped_weight,index_shares
          2,a,2024-05-31,A,0.995,1,
          3,b,2024-05-31,A,100,100,
          4,z,2024-05-31,A,1,1,
          5,c,2024-05-31,B,0.5,0.5,
          6,c,2024-05-31,C,0.5,0.5,
          7,a,2024-11-29,A,0.5,0.5,
          8,a,2024-11-29,B,,,10
          9,b,2024-11-29,A,,,0
      - input: ref('int_definitions')
        format: csv
        rows: |
          index_id
          a
          b
          c
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id,exit_date
          1,A,9999-12-31
          2,B,9999-12-31
          3,C,2024-05-31
      - input: ref('int_first_closes')
        format: csv
        rows: |
          security_key,first_close_date
          1,2024-05-31
          2,2024-06-03
          3,2024-01-02
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-12-31
      - {input: ref('stg_official_levels'), rows: []}
      - {input: ref('int_defined_indexes'), rows: []}
      - {input: ref('stg_hedged_indexes'), rows: []}
    expect:
      format: csv
      rows: |
        source_line,cause
        3,"the column weight of b on 2024-05-31 sums to 100, not 1. It looks like percentages: write 0.05 or 5% for 5"
        4,index_id z is not in index_definitions
        5,"B is in the review of c on 2024-05-31, but it has no price on or before 2024-05-31"
        6,"C is in the review of c on 2024-05-31, but it merges or delists on 2024-05-31"
        7,"A is in the review of a on 2024-11-29, but it has no index_shares. Fill that column in for all rows of the review, or for none"
        9,the index_shares of b on 2024-11-29 are all 0
