models:
  - name: int_property_quarters
    description: >
      One row per holding and quarter that it has a value for or is sold in, with earlier values and interpolation
      flags.

unit_tests:
  - name: a_sale_closes_at_zero_and_earlier_values_count_only_from_the_right_quarters
    description: >
      The first holding opens each quarter at the value before, and is flagged where that is interpolated. The second
      has no usable value in the quarter before its sale, and no price is interpolated.
    model: int_property_quarters
    overrides:
      vars: {property_valuation_lag_quarters: 2}
    given:
      - input: ref('int_property_valuations')
        format: csv
        rows: |
          holding_key,quarter,value
          1,0,100
          1,2,120
          2,0,100
      - input: ref('int_property_interpolations')
        format: csv
        rows: |
          holding_key,quarter,value,is_usable
          1,1,110,true
          2,2,-5,false
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,sale_quarter,sale_price
          1,3,150
          2,3,150
    expect:
      format: csv
      rows: |
        holding_key,quarter,value,is_interpolated,is_sold,opening_value,lagged_value
        1,0,100,false,false,,
        1,1,110,true,false,100,
        1,2,120,false,false,110,100
        1,3,0,false,true,120,110
        2,0,100,false,false,,
        2,3,0,false,true,,
