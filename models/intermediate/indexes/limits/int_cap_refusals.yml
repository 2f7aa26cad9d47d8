models:
  - name: int_cap_refusals
    config: {meta: {scope: index}}
    description: One row per index and review with too few issuers to meet its cap. Any row stops the build.

unit_tests:
  - name: a_cap_that_cannot_be_met_is_refused
    description: 3 x 0.25 is under 1, and 1 / 3 rounded up would do. 0.75 + 0.25 is just enough.
    model: int_cap_refusals
    given:
      - input: ref('int_limit_bounds')
        format: csv
        rows: |
          index_id,review_date,level,weight_before,issuer_cap
          a,2024-05-31,issuer,0.25,0.25
          a,2024-05-31,issuer,0.25,0.25
          a,2024-05-31,issuer,0.25,0.25
          b,2024-05-31,issuer,0.25,0.75
          b,2024-05-31,issuer,0.25,0.25
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,is_official
          a,2024-05-31,false
          b,2024-05-31,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,issuer_cap
          a,0.25
          b,0.25
    expect:
      format: csv
      rows: |
        cause
        "issuer_cap 0.25 of a cannot be met at the review of 2024-05-31, which has 3 issuers. The smallest cap that would do is 0.333334"
