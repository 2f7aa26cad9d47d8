models:
  - name: int_property_deals
    description: One row per purchase or sale, in order, with the number of the asset's sales before it.

unit_tests:
  - name: of_two_deals_on_one_day_the_sale_comes_first_if_the_asset_was_valued_before
    description: The asset a is sold and bought back. The asset b is bought and sold on.
    model: int_property_deals
    given:
      - input: ref('stg_property_transactions')
        format: csv
        rows: |
          asset_id,date,kind
          a,2024-02-01,purchase
          a,2024-02-01,sale
          b,2024-02-01,sale
          b,2024-02-01,purchase
      - input: ref('stg_property_valuations')
        format: csv
        rows: |
          asset_id,date
          a,2023-12-31
    expect:
      format: csv
      rows: |
        asset_id,kind,previous_kind,earlier_sales
        a,sale,,0
        a,purchase,sale,1
        b,purchase,,0
        b,sale,purchase,0
