models:
  - name: int_accounting_ratios
    description: >
      One row per data date and security with accounts: four descriptors, each from the newest fresh row that has its
      inputs.

unit_tests:
  - name: a_late_restatement_never_displaces_a_newer_period
    description: ROE and cash ROA are 2 / 8, from 2023 as revised. Earnings yield 4 x 2 / 64; book to price 8 x 2 / 64.
    model: int_accounting_ratios
    given:
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,available_date,period_type,eps,book_value_per_share,operating_cash_flow,total_assets,is_fresh,to_quote_currency
          2024-05-31,1,2022-12-31,2024-04-25,annual,16,16,8,8,true,2
          2024-05-31,1,2023-12-31,2024-02-15,annual,1,8,1,8,true,2
          2024-05-31,1,2023-12-31,2024-03-15,annual,2,8,2,8,true,2
          2024-05-31,1,2024-03-31,2024-04-20,interim,4,,4,8,true,2
      - input: ref('int_review_securities')
        format: csv
        rows: |
          data_date,security_key,price
          2024-05-31,1,64
    expect:
      format: csv
      rows: |
        roe,cash_roa,earnings_yield,book_to_price
        0.25,0.25,0.125,0.25

  - name: a_ratio_without_a_usable_denominator_is_missing
    description: 1 has zeros, and its older row is no fallback; 2 has book -4 and price 0; 3 no price; 4 is stale.
    model: int_accounting_ratios
    given:
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,is_fresh,book_value_per_share,total_assets,available_date,period_type,eps,operating_cash_flow,to_quote_currency
          2024-05-31,1,2022-12-31,true,4,4,2024-04-01,annual,2,1,1
          2024-05-31,1,2023-12-31,true,0,0,2024-04-01,annual,2,1,1
          2024-05-31,2,2023-12-31,true,-4,4,2024-04-01,annual,2,1,1
          2024-05-31,3,2023-12-31,true,4,4,2024-04-01,annual,2,1,1
          2024-05-31,4,2021-12-31,false,4,4,2024-04-01,annual,2,1,1
      - input: ref('int_review_securities')
        format: csv
        rows: |
          data_date,security_key,price
          2024-05-31,1,8
          2024-05-31,2,0
          2024-05-31,3,
          2024-05-31,4,8
    expect:
      format: csv
      rows: |
        security_key,roe,cash_roa,earnings_yield,book_to_price
        1,,,0.25,0
        2,,0.25,,
        3,0.5,0.25,,
        4,,,,
