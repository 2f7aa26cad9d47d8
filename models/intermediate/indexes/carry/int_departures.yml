models:
  - name: int_departures
    description: >
      One row per carry_id, security and close at which it must be sold: a parent deletion, exclusion, merger or
      delisting. Shares held into a day from valid_from to departure_date leave then.
    columns:
      - name: departure_date
        description: 9999-12-31 where the security never leaves.

unit_tests:
  - name: a_security_leaves_on_a_parent_deletion_or_its_exit
    description: 1 is deleted on the 5th, not at its share change on the 3rd. Spin-off 2 stays until it delists.
    model: int_departures
    given:
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,carry_id,parent_id,method
          a,a,p,rules
      - input: ref('int_parent_positions')
        format: csv
        rows: |
          parent_id,security_key,valid_from,valid_to
          p,1,2024-01-01,2024-01-03
          p,1,2024-01-03,2024-01-05
          p,1,2024-01-10,9999-12-31
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,2024-01-09
      - input: ref('int_transfers')
        format: csv
        rows: |
          to_key,date
          2,2024-01-02
      - {input: ref('int_official_weights'), rows: []}
      - {input: ref('int_exclusions'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,valid_from,departure_date
        1,1000-01-01,2024-01-05
        1,2024-01-06,9999-12-31
        2,1000-01-01,2024-01-09

  - name: an_exclusion_sells_at_its_start_and_whatever_comes_in_later
    description: >
      The given index ignores 1's deletion. 2 is excluded from the 2nd, arrives as a spin-off on the 4th, and is listed
      by the review of Friday the 5th.
    model: int_departures
    given:
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,carry_id,parent_id,method
          a,a,p,given
      - input: ref('int_parent_positions')
        format: csv
        rows: |
          parent_id,security_key,valid_from,valid_to
          p,1,2024-01-01,2024-01-03
          p,1,2024-01-03,2024-01-05
          p,1,2024-01-10,9999-12-31
      - input: ref('int_official_weights')
        format: csv
        rows: |
          carry_id,security_key,review_date
          a,1,2024-01-01
          a,2,2024-01-05
      - input: ref('int_exclusions')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to
          a,2,2024-01-02,2024-02-01
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,9999-12-31
      - input: ref('int_transfers')
        format: csv
        rows: |
          to_key,date
          2,2024-01-04
    expect:
      format: csv
      rows: |
        security_key,departure_date
        1,9999-12-31
        2,2024-01-02
        2,2024-01-04
        2,2024-01-08
        2,9999-12-31
