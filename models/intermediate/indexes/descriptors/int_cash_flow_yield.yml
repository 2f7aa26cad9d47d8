models:
  - name: int_cash_flow_yield
    description: >
      One row per data date and security with accounts: a year's operating cash flow over its issuer's market value.

unit_tests:
  - name: the_cash_flow_is_that_of_the_newest_annual_row
    description: 4 x 2 / 64, in the security's currency.
    model: int_cash_flow_yield
    given:
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,cash_flow_yield
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,available_date,is_fresh,period_type,operating_cash_flow,to_quote_currency
          2024-04-30,1,2023-12-31,2024-04-30,true,annual,4,2
          2024-04-30,1,2024-03-31,2024-04-30,true,interim,1,2
      - input: ref('int_issuer_market_values')
        format: csv
        rows: |
          data_date,security_key,market_value
          2024-04-30,1,64
    expect:
      format: csv
      rows: |
        cash_flow_yield
        0.125
