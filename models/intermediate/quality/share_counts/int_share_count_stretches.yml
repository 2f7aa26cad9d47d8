models:
  - name: int_share_count_stretches
    description: >
      One row per security and stretch of share counts between two jumps. `over_highest` and `over_lowest` set its
      market value against the range that fits the accounts. `factor` puts its counts on the basis of the prices, and
      is null where no accounts show that basis.

unit_tests:
  - name: the_basis_that_fits_the_accounts_is_taken_and_else_the_newest
    description: >
      Both counts double. The market value of 1 is too high after the jump, and that of 2 fits on both sides.
    model: int_share_count_stretches
    given:
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key
          1
          2
      - input: ref('int_share_count_jumps')
        format: csv
        rows: |
          security_key,date,basis_ratio,split_ratio
          1,2023-12-29,2,2
          2,2023-12-29,2,2
      - input: ref('int_valued_fundamentals')
        format: csv
        rows: |
          security_key,date,is_current,price,shares,lowest_value,highest_value
          1,2023-03-31,true,8,10,10,100
          1,2024-03-29,true,8,20,10,100
          2,2023-03-31,true,2,10,10,100
          2,2024-03-29,true,2,20,10,100
      - {input: ref('int_implied_share_counts'), rows: []}
      - {input: ref('int_share_counts'), rows: []}
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
    expect:
      format: csv
      rows: |
        security_key,valid_from,factor
        1,1000-01-01,1
        1,2023-12-29,0.5
        2,1000-01-01,2
        2,2023-12-29,1
