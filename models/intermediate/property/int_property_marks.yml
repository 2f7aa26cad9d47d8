models:
  - name: int_property_marks
    description: >
      One row per purchase price, valuation and sale price of a holding, with the amount that its history suggests.

unit_tests:
  - name: a_mark_off_the_scale_of_most_others_is_an_outlier
    description: >
      The first valuation of holding 1 is the odd one. In holding 2, spending explains the rise. Holding 3 has one
      valuation and one price, and the price is blamed.
    model: int_property_marks
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,asset_id,earlier_sales,held_from,sale_quarter
          1,a,0,2000-01-01,9
          2,b,0,2000-01-01,9
          3,c,0,2000-01-01,2
      - input: ref('stg_property_valuations')
        format: csv
        rows: |
          asset_id,date,quarter,value
          a,2024-03-31,1,100
          a,2024-06-30,2,10
          a,2024-09-30,3,10
          b,2024-03-31,1,10
          b,2024-06-30,2,100
          c,2024-03-31,1,10
      - input: ref('int_property_deals')
        format: csv
        rows: |
          asset_id,earlier_sales,kind,date,quarter,price
          c,0,sale,2024-05-01,2,1
      - input: ref('int_property_flow_rows')
        format: csv
        rows: |
          holding_key,quarter,direction,amount
          2,2,1,80
    expect:
      format: csv
      rows: |
        holding_key,amount,is_outlier
        1,100,true
        1,10,false
        1,10,false
        2,10,false
        2,100,false
        3,10,false
        3,1,true
