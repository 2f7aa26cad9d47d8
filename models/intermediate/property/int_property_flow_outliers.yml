models:
  - name: int_property_flow_outliers
    description: >
      One row per cash flow that has the wrong sign, or is far from its asset's history or value, with the amount
      expected.

unit_tests:
  - name: a_large_capital_flow_must_show_in_the_value_and_none_is_negative
    description: >
      Both assets spend 80, and only the value of the first shows it. A small loss is no wrong sign, and negative
      spending is.
    model: int_property_flow_outliers
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,purchase_quarter,sale_quarter
          1,0,9
          2,0,9
      - input: ref('int_property_marks')
        format: csv
        rows: |
          holding_key,figure,date,quarter,expected
          1,valuation,2024-03-31,1,20
          1,valuation,2024-06-30,2,100
          2,valuation,2024-03-31,1,100
          2,valuation,2024-06-30,2,100
      - input: ref('int_property_flow_rows')
        format: csv
        rows: |
          holding_key,figure,direction,date,quarter,amount
          1,capital expenditure,1,2024-05-01,2,80
          2,capital expenditure,1,2024-05-01,2,80
          1,net income,0,2024-05-01,2,-1
          1,capital expenditure,1,2024-08-01,3,-2
    expect:
      format: csv
      rows: |
        holding_key,fault,expected
        2,too_large,0
        1,wrong_sign,2
