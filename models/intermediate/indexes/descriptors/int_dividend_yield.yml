models:
  - name: int_dividend_yield
    description: "One row per data date and security: twelve months of regular dividends over the price on the data date."

unit_tests:
  - name: the_yield_sums_twelve_months_of_regular_dividends
    description: (1 + 3) / 2 / 16 after a split. No dividend is 0; no price is missing.
    model: int_dividend_yield
    given:
      - input: ref('int_review_securities')
        format: csv
        rows: |
          security_key,price,effective_basis,data_date,currency,units_per_major,effective_rights
          1,16,2,2024-10-31,USD,1,1
          2,16,1,2024-10-31,USD,1,1
          3,,1,2024-10-31,USD,1,1
      - input: ref('int_dividends')
        format: csv
        rows: |
          security_key,ex_date,kind,neutral_amount,currency,units_per_major,reflected_rights
          1,2023-10-31,regular,8,USD,1,1
          1,2023-11-01,regular,1,USD,1,1
          1,2024-06-03,special,32,USD,1,1
          1,2024-10-31,regular,3,USD,1,1
          1,2024-11-01,regular,16,USD,1,1
      - {input: ref('int_currency_rates'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,dividend_yield
        1,0.125
        2,0
        3,
