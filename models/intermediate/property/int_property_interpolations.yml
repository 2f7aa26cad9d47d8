models:
  - name: int_property_interpolations
    description: One row per holding and quarter between two of its valuations.

unit_tests:
  - name: change_net_of_flows_is_spread_evenly_and_each_flow_counts_in_its_quarter
    description: 100 to 130 with 10 spent in quarter 2 leaves 20, or 5 a quarter. Nothing follows the last valuation.
    model: int_property_interpolations
    given:
      - input: ref('int_property_valuations')
        format: csv
        rows: |
          holding_key,quarter,value
          1,0,100
          1,4,130
      - input: ref('int_property_flows')
        format: csv
        rows: |
          holding_key,quarter,expenditure,receipts
          1,0,99,0
          1,2,12,2
          1,5,99,0
    expect:
      format: csv
      rows: |
        quarter,value
        1,105
        2,120
        3,125

  - name: a_gap_that_would_interpolate_to_nothing_stays_empty
    description: >
      With 300 spent in quarter 3, the rest of the change is -100 a quarter. That gives 50 and -50, and neither is used.
    model: int_property_interpolations
    given:
      - input: ref('int_property_valuations')
        format: csv
        rows: |
          holding_key,quarter,value
          1,0,150
          1,3,150
      - input: ref('int_property_flows')
        format: csv
        rows: |
          holding_key,quarter,expenditure,receipts
          1,3,300,0
    expect:
      format: csv
      rows: |
        quarter,value,is_usable
        1,50,false
        2,-50,false
