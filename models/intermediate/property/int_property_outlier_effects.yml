models:
  - name: int_property_outlier_effects
    description: >
      One row per outlier and quarter: what its error adds to the gain, the base and the income of the standard VBI.

unit_tests:
  - name: an_error_spreads_over_the_interpolated_quarters_around_it
    description: >
      A valuation that is 8 too high lifts the two quarters before it by 4 each, and the quarter after it falls by 8.
      Spending that is 8 too high in the first of two quarters costs 4 in each.
    model: int_property_outlier_effects
    given:
      - input: ref('int_property_outliers')
        format: csv
        rows: |
          outlier_key,holding_key,figure,quarter,amount,expected,direction,is_closing_value
          1,1,valuation,2,10,2,0,true
          2,1,capital expenditure,1,10,2,1,false
      - input: ref('int_property_valuations')
        format: csv
        rows: |
          holding_key,quarter
          1,0
          1,2
          1,3
      - input: ref('int_property_quarters')
        format: csv
        rows: |
          holding_key,quarter,opening_value
          1,1,1
          1,2,1
          1,3,1
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key
          1
    expect:
      format: csv
      rows: |
        outlier_key,quarter,gain_error,base_error
        1,1,4,0
        1,2,4,4
        1,3,-8,8
        2,1,-4,8
        2,2,-4,4
