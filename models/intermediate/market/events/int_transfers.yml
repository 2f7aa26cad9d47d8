models:
  - name: int_transfers
    description: One row per spin-off or merger that pays the holders of one security in shares of another.
    columns:
      - name: unit_ratio
        description: Units received per unit held. A unit is a share as it was before any split or rights issue.

unit_tests:
  - name: a_spin_off_pays_before_the_days_split_and_a_merger_after
    description: "A splits 2 for 1 that day. Spin-off: 0.5 x 1 / 1. Merger: 0.5 x 2 / 4. D is bought for cash."
    model: int_transfers
    given:
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,ex_date,event_type,ratio,related_security_id,stated_date
          A,2024-01-03,merger,0.5,C,2024-01-03
          D,2024-01-03,merger,,C,2024-01-03
      - input: ref('int_spin_offs')
        format: csv
        rows: |
          security_key,child_key,effective_date,ratio,stated_date
          1,2,2024-01-03,0.5,2024-01-03
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id,exit_date
          1,A,2024-01-03
          3,C,9999-12-31
          4,D,2024-01-03
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,effective_basis,reflected_basis
          1,1000-01-01,2024-01-03,1,1
          1,2024-01-03,9999-12-31,2,2
          2,1000-01-01,9999-12-31,1,1
          3,1000-01-01,9999-12-31,4,4
          4,1000-01-01,9999-12-31,1,1
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-01-03
    expect:
      format: csv
      rows: |
        event_type,from_key,to_key,unit_ratio
        spin_off,1,2,0.5
        merger,1,3,0.25
