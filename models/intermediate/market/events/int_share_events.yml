models:
  - name: int_share_events
    description: >
      One row per split or rights issue, with the price adjustment factor (PAF) that also multiplies index shares.
    columns:
      - name: effective_date
        description: Null until the security has a close on or after the ex-date.

unit_tests:
  - name: rights_are_worth_something_only_below_the_close
    description: "A split's PAF is its ratio. Rights at 8: 1 + 0.5 x (1 - 8 / 16). At 16 or 20 the row stays, with 1."
    model: int_share_events
    given:
      - {input: ref('int_history_starts'), rows: []}
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,ex_date,event_type,ratio,price,stated_date
          A,2024-01-02,split,2,,2024-01-02
          A,2024-01-03,rights_issue,0.5,8,2024-01-03
          A,2024-01-04,rights_issue,0.5,16,2024-01-04
          A,2024-01-05,rights_issue,0.5,20,2024-01-05
          A,2024-01-05,spin_off,1,4,2024-01-05
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
      - input: ref('int_ex_prices')
        format: csv
        rows: |
          security_key,close,stated_date,terms_to_quote,ex_price
          1,16,2024-01-02,1,16
          1,16,2024-01-03,1,16
          1,16,2024-01-04,1,16
          1,16,2024-01-05,1,16
    expect:
      format: csv
      rows: |
        ex_date,paf
        2024-01-02,2
        2024-01-03,1.25
        2024-01-04,1
        2024-01-05,1
