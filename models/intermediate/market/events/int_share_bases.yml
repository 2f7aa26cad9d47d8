models:
  - name: int_share_bases
    description: >
      One row per security and interval between its splits and rights issues, from 1000-01-01 to 9999-12-31. To move a
      per-share figure, multiply by reflected_basis on its own date and divide by effective_basis on the day wanted.
    columns:
      - name: reflected_basis
        description: The product of the PAFs of splits and rights issues whose ex-date has come.
      - name: effective_basis
        description: The same for those that have taken effect. It lags only until the security next trades.
      - name: reflected_splits
        description: As reflected_basis, for splits alone. Share counts move by these.
      - name: effective_splits
        description: As effective_basis, for splits alone.

unit_tests:
  - name: figures_reflect_an_event_before_a_suspended_price_does
    description: A split of 2 goes ex on the 3rd and trades on the 5th. Rights make the basis 2 x 1.25, splits still 2.
    model: int_share_bases
    given:
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key
          1
      - input: ref('int_share_events')
        format: csv
        rows: |
          security_key,event_type,ex_date,effective_date,paf,share_factor
          1,split,2024-01-03,2024-01-05,2,2
          1,rights_issue,2024-01-08,2024-01-08,1.25,1.25
    expect:
      format: csv
      rows: |
        valid_from,valid_to,reflected_basis,effective_basis,reflected_splits,effective_splits
        1000-01-01,2024-01-03,1,1,1,1
        2024-01-03,2024-01-05,2,1,2,1
        2024-01-05,2024-01-08,2,2,2,2
        2024-01-08,9999-12-31,2.5,2.5,2,2
