models:
  - name: int_property_flows
    description: One row per holding and quarter with a capital flow or income, purchase and sale included.

unit_tests:
  - name: each_purchase_is_expenditure_and_a_sale_is_a_receipt
    description: >
      100 + 8 is spent in quarter 1, and a second purchase of 20 in quarter 2. Quarter 3 has receipts of 150 + 2. Flows
      from outside the holding do not count.
    model: int_property_flows
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,asset_id,earlier_sales,purchase_quarter,sale_quarter
          1,a,0,1,3
      - input: ref('stg_property_cash_flows')
        format: csv
        rows: |
          asset_id,quarter,capital_expenditure,capital_receipts,net_income
          a,0,9,9,9
          a,1,8,0,4
          a,3,0,2,5
          a,4,9,9,9
      - input: ref('int_property_deals')
        format: csv
        rows: |
          asset_id,earlier_sales,quarter,kind,price
          a,0,1,purchase,100
          a,0,2,purchase,20
          a,0,3,sale,150
    expect:
      format: csv
      rows: |
        quarter,expenditure,receipts,net_income
        1,108,0,4
        2,20,0,0
        3,0,152,5
