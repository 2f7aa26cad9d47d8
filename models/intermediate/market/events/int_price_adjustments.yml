models:
  - name: int_price_adjustments
    description: One row per security, day and type of event that takes effect, with its price adjustment factor (PAF).
    columns:
      - name: paf
        description: Null for a distribution on a close of 0.
      - name: share_paf
        description: The part that multiplies index shares. 1 but for splits and rights issues.
      - name: distribution
        description: Value handed out per share held the day before, in the unit that the security is quoted in.

unit_tests:
  - name: only_splits_and_rights_change_index_shares
    description: Spin-off 1 + 20 / 40; large dividend 1 + 10 / 40. A small dividend or a factorless offer has no row.
    model: int_price_adjustments
    given:
      - input: ref('int_share_events')
        format: csv
        rows: |
          security_key,event_type,effective_date,close,paf,share_factor
          1,split,2024-01-02,40,2,2
          2,split,,,2,2
      - input: ref('int_spin_offs')
        format: csv
        rows: |
          security_key,effective_date,close,distribution,stated_date
          1,2024-01-03,40,20,2024-01-03
      - input: ref('int_dividends')
        format: csv
        rows: |
          security_key,effective_date,close,amount,adjusts_price,stated_date,kind
          1,2024-01-04,40,10,true,2024-01-04,special
          1,2024-01-04,40,1.25,true,2024-01-04,capital_repayment
          1,2024-01-05,40,1,false,2024-01-05,special
      - input: ref('int_tender_factors')
        format: csv
        rows: |
          security_key,stated_date,effective_date,close,ex_price,paf,result_due_date,result_date,result_close,result_price,result_paf
          1,2024-01-08,2024-01-08,40,40,1.25,2024-01-09,2024-01-09,32,32,1.125
          2,2024-01-08,2024-01-08,40,40,,2024-01-09,2024-01-09,32,32,
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,reflected_basis,effective_basis,valid_from,valid_to
          1,1,1,1000-01-01,9999-12-31
          2,1,1,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        date,event_type,paf,share_paf,distribution
        2024-01-02,split,2,2,0
        2024-01-03,spin_off,1.5,1,20
        2024-01-04,special_dividend,1.25,1,10
        2024-01-04,capital_repayment,1.03125,1,1.25
        2024-01-08,tender_offer,1.25,1,10
        2024-01-09,tender_offer_result,1.125,1,4
