models:
  - name: int_share_count_jumps
    description: >
      One row per jump in a share count that no event explains. Where the company is the same on both sides,
      `basis_ratio` is the change of unit or split basis that makes the jump, and `split_ratio` the split's part of
      it.

unit_tests:
  - name: a_jump_is_a_change_of_basis_only_if_the_company_stays_the_same
    description: >
      A's count quadruples beside the same assets. B's assets double with its count, C makes a loss, D's price halves,
      and E's count is in thousands and before a 3-for-2.
    model: int_share_count_jumps
    given:
      - input: ref('int_share_count_changes')
        format: csv
        rows: |
          security_key,security_id,date,stated_date,previous_date,change,listed_splits
          1,A,2021-12-31,2021-12-31,2020-12-31,3.9,1
          2,B,2021-12-31,2021-12-31,2020-12-31,2,1
          3,C,2021-12-31,2021-12-31,2020-12-31,2,1
          4,D,2021-12-31,2021-12-31,2020-12-31,2,1
          5,E,2021-12-31,2021-12-31,2020-12-31,1500,1
      - {input: ref('stg_corporate_events'), rows: []}
      - input: ref('int_price_moves')
        format: csv
        rows: |
          security_key,date,move
          4,2021-06-01,0.5
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          security_id,period_end,total_assets,eps
          A,2020-12-31,100,1
          A,2021-12-31,110,0.25
          B,2020-12-31,100,1
          B,2021-12-31,200,1
          C,2020-12-31,100,1
          C,2021-12-31,100,-1
          D,2020-12-31,100,1
          D,2021-12-31,100,0.5
      - input: ref('int_first_closes')
        format: csv
        rows: |
          security_key,first_close_date
          1,2020-01-02
          2,2020-01-02
          3,2020-01-02
          4,2020-01-02
          5,2020-01-02
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date
          2020-01-02
    expect:
      format: csv
      rows: |
        security_id,basis_ratio,split_ratio,is_issue
        A,4,4,false
        B,1,1,true
        C,1,1,false
        D,1,1,false
        E,1500,1.5,false
