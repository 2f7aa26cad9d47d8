models:
  - name: int_leverage
    description: >
      One row per data date and security with accounts: the mean of market leverage, book leverage and debt to assets.

unit_tests:
  - name: leverage_is_the_mean_of_the_ratios_that_exist
    description: The newest row with equity, debt and assets counts. Negative equity has no book ratio.
    model: int_leverage
    overrides:
      vars: {negative_equity_leverage: omit}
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
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date
          p,2024-06-28,2024-05-31
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key
          p,2024-06-28,1
          p,2024-06-28,2
          p,2024-06-28,3
          p,2024-06-28,4
    expect:
      format: csv
      rows: |
        security_key,leverage
        1,1.25
        2,0.875
        3,2
        4,1.5

  - name: negative_equity_can_take_the_worst_book_ratio
    description: The worst book ratio of this universe is 2.
    model: int_leverage
    overrides:
      vars: {negative_equity_leverage: worst}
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
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date
          p,2024-06-28,2024-05-31
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key
          p,2024-06-28,1
          p,2024-06-28,2
          p,2024-06-28,3
          p,2024-06-28,4
    expect:
      format: csv
      rows: |
        security_key,leverage
        1,1.25
        2,1.25
        3,2
        4,1.75
