models:
  - name: int_debt_to_equity
    description: "One row per data date and security with accounts: debt over book equity."

unit_tests:
  - name: debt_is_total_debt_or_else_long_term_debt
    description: 3 / 4, and 1 / 4 from the newest row with any debt. 3 has negative equity.
    model: int_debt_to_equity
    given:
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,debt_to_equity
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,available_date,is_fresh,book_equity,total_debt,long_term_debt
          2024-04-30,1,2023-12-31,2024-04-30,true,4,3,1
          2024-04-30,2,2023-12-31,2024-04-30,true,4,,1
          2024-04-30,2,2024-03-31,2024-04-30,true,4,,
          2024-04-30,3,2023-12-31,2024-04-30,true,-4,3,1
    expect:
      format: csv
      rows: |
        security_key,debt_to_equity
        1,0.75
        2,0.25
        3,
