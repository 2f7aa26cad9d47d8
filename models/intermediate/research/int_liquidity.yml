models:
  - name: int_liquidity
    description: >
      One row per data date and security that has both a volatility and a traded value above 0.

unit_tests:
  - name: a_supplied_figure_comes_first_and_a_trade_needs_both
    description: >
      Security 2 has a traded value of 0, and security 3 has no volatility.
    model: int_liquidity
    given:
      - input: ref('int_computed_descriptors')
        format: csv
        rows: |
          security_key,descriptor,value
          1,volatility_1y,0.5
          1,traded_value_3m,10
          2,volatility_1y,0.5
          2,traded_value_3m,0
          3,traded_value_3m,10
      - input: ref('int_supplied_descriptors')
        format: csv
        rows: |
          security_key,descriptor,value
          1,traded_value_3m,20
    expect:
      format: csv
      rows: |
        security_key,volatility_1y,traded_value_3m
        1,0.5,20
