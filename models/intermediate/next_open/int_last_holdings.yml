models:
  - name: int_last_holdings
    config: {meta: {scope: index}}
    description: One row per index and security that it holds after the last close.

unit_tests:
  - name: the_last_holdings_are_those_after_the_last_close
    description: The third security left at that close. 3 x 100 against 2 x 200 / 4.
    model: int_last_holdings
    given:
      - input: ref('int_index_positions')
        format: csv
        rows: |
          index_id,security_key,shares,valid_from,valid_to
          a,1,3,2024-01-05,9999-12-31
          a,2,2,2024-01-02,2024-01-08
          a,3,5,2024-01-02,2024-01-05
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,last_date,price,fx_rate
          1,2024-01-05,100,1
          2,2024-01-05,200,4
          3,2024-01-05,100,1
    expect:
      format: csv
      rows: |
        security_key,shares,weight
        1,3,0.75
        2,2,0.25
