models:
  - name: int_leverage
    description: >
      One row per data date and security with accounts: the mean of market leverage, book leverage and debt to assets.

unit_tests:
  - name: leverage_is_the_mean_of_the_ratios_that_exist
    description: (150 / 100 + 100 / 50 + 50 / 200) / 3 = 1.25. 2 has negative book, 3 only book, 4 only market.
    model: int_leverage
    given:
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,book_equity,long_term_debt,total_debt,total_assets,available_date,is_fresh,preferred_equity,to_quote_currency
          2024-05-31,1,2023-12-31,50,40,50,200,2024-04-15,true,10,2
          2024-05-31,1,2024-03-31,50,,100,200,2024-04-15,true,10,2
          2024-05-31,2,2023-12-31,-50,40,50,200,2024-04-15,true,10,2
          2024-05-31,3,2023-12-31,50,40,,200,2024-04-15,true,10,2
          2024-05-31,4,2023-12-31,0,40,50,0,2024-04-15,true,10,2
      - input: ref('int_issuer_market_values')
        format: csv
        rows: |
          data_date,security_key,market_value
          2024-05-31,1,200
          2024-05-31,2,200
          2024-05-31,4,200
    expect:
      format: csv
      rows: |
        security_key,leverage
        1,1.25
        2,0.875
        3,2
        4,1.5
