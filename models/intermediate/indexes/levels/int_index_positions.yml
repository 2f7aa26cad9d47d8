models:
  - name: int_index_positions
    config: {meta: {scope: index}}
    description: One row per index, security and interval over which its index shares stay the same.
    columns:
      - name: valid_from
        description: The first close after which the shares are held.
      - name: valid_to
        description: The first close after which they are not, or 9999-12-31.

unit_tests:
  - name: index_shares_change_by_mergers_and_splits_until_the_next_review
    description: 10, then 10 + 5 from a merger, then 15 x 2, with one constraint factor. 2 leaves early.
    model: int_index_positions
    given:
      - input: ref('int_index_lots')
        format: csv
        rows: |
          index_id,review_date,security_key,valid_from,valid_to,is_from_merger,units,constraint_factor,end_date
          a,2024-05-31,1,2024-05-31,9999-12-31,false,10,2,2024-11-29
          a,2024-05-31,1,2024-06-05,9999-12-31,true,5,4,2024-11-29
          a,2024-05-31,2,2024-05-31,2024-06-05,false,3,4,2024-11-29
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,effective_basis
          1,1000-01-01,2024-06-10,1
          1,2024-06-10,9999-12-31,2
          2,1000-01-01,9999-12-31,1
    expect:
      format: csv
      rows: |
        security_key,valid_from,valid_to,shares,constraint_factor
        1,2024-05-31,2024-06-05,10,2
        1,2024-06-05,2024-06-10,15,2
        1,2024-06-10,2024-11-29,30,2
        2,2024-05-31,2024-06-05,3,4
