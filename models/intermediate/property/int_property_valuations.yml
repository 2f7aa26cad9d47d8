models:
  - name: int_property_valuations
    description: One row per holding and quarter in which it was really valued.

unit_tests:
  - name: a_quarters_value_is_its_last_valuation_while_the_asset_is_held
    description: The valuations before the purchase, and from the quarter of the sale on, are ignored.
    model: int_property_valuations
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,asset_id,held_from,sale_quarter
          1,a,2024-02-15,8098
      - input: ref('stg_property_valuations')
        format: csv
        rows: |
          asset_id,date,quarter,value
          a,2024-01-31,8096,90
          a,2024-04-30,8097,120
          a,2024-06-30,8097,110
          a,2024-09-30,8098,130
    expect:
      format: csv
      rows: |
        quarter,value
        8097,110
