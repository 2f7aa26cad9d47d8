models:
  - name: int_property_holdings
    description: One row per asset and spell of ownership. An open start or end is a far date.

unit_tests:
  - name: a_holding_runs_from_its_first_purchase_or_before_the_data_to_its_sale_or_past_the_end
    description: The asset a is sold, and then bought twice, which opens one more holding. The asset b has no deals.
    model: int_property_holdings
    given:
      - input: ref('stg_property_assets')
        format: csv
        rows: |
          asset_id
          a
          b
      - input: ref('int_property_deals')
        format: csv
        rows: |
          asset_id,earlier_sales,kind,date,quarter,price
          a,0,sale,2024-02-01,8096,100
          a,1,purchase,2024-05-01,8097,110
          a,1,purchase,2024-08-01,8098,20
      - {input: ref('int_property_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        asset_id,held_from,sale_quarter,sale_price,next_purchase_quarter
        a,1000-01-01,8096,100,8097
        a,2024-05-01,39999,,
        b,1000-01-01,39999,,
