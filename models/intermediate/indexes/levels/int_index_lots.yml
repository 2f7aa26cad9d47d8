models:
  - name: int_index_lots
    config: {meta: {scope: index}}
    description: >
      One row per index and lot that reaches it within a review's period, scaled to what the index bought of the origin.
    columns:
      - name: end_date
        description: The close of the next final review, or 9999-12-31.
      - name: units
        description: Index shares as they were before any split or rights issue.
      - name: constraint_factor
        description: The origin's.

unit_tests:
  - name: an_index_holds_the_lots_of_its_constituents_but_for_unpaid_mergers
    description: a holds 1 and gains 8 x 0.25 of it; b does not. Spin-off 3 inherits; 4 comes after the next review.
    model: int_index_lots
    given:
      - input: ref('int_constituents')
        format: csv
        rows: |
          carry_id,review_date,index_id,security_key,index_value,constraint_factor
          p,2024-05-31,a,1,16,2
          p,2024-05-31,a,2,8,4
          p,2024-05-31,b,2,8,4
      - input: ref('int_lots')
        format: csv
        rows: |
          carry_id,review_date,origin_key,security_key,valid_from,units,needs_one_of_each
          p,2024-05-31,1,1,2024-05-31,1,
          p,2024-05-31,2,2,2024-05-31,0.5,
          p,2024-05-31,2,1,2024-06-05,0.25,[[1]]
          p,2024-05-31,1,3,2024-11-29,0.5,
          p,2024-05-31,1,4,2024-12-02,1,
      - input: ref('int_unpaid_mergers')
        format: csv
        rows: |
          index_id,review_date,needs_one_of_each
          b,2024-05-31,[[1]]
      - input: ref('int_review_periods')
        format: csv
        rows: |
          review_date,index_id,end_date
          2024-05-31,a,2024-11-29
          2024-05-31,b,2024-11-29
    expect:
      format: csv
      rows: |
        index_id,security_key,units,constraint_factor
        a,1,16,2
        a,2,4,4
        a,1,2,4
        a,3,8,2
        b,2,4,4
