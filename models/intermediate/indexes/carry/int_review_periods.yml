models:
  - name: int_review_periods
    config: {meta: {scope: index}}
    description: "One row per index and review with constituents: the period over which that review's holdings stand."
    columns:
      - name: end_date
        description: The next review if it is final, else 9999-12-31.

unit_tests:
  - name: a_pro_forma_review_ends_no_period
    description: May's final review ends the first period. May's own stays open past November's pro forma.
    model: int_review_periods
    given:
      - input: ref('int_constituents')
        format: csv
        rows: |
          index_id,review_date
          a,2023-11-30
          a,2024-05-31
          a,2024-11-29
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,status
          a,2023-11-30,final
          a,2024-05-31,final
          a,2024-11-29,pro_forma
    expect:
      format: csv
      rows: |
        review_date,end_date
        2023-11-30,2024-05-31
        2024-05-31,9999-12-31
        2024-11-29,9999-12-31
