models:
  - name: int_property_totals
    description: >
      One row per country, sector, contributor, quarter and indicator: the sums that the indicator is a ratio of.

unit_tests:
  - name: the_standard_vbi_nets_out_capital_flows_and_takes_deals_as_flows
    description: >
      The held asset gains 120 - 100 - 8 + 2 on a base of 108. The bought one gains 55 - 0 - 50 on 50, and the sold one
      0 - 80 + 90 on 80. The last has no opening value, and is left out.
    model: int_property_totals
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,group_key,country,sector,purchase_quarter
          1,1,DE,held,0
          2,2,DE,bought,5
          3,3,DE,sold,0
          4,4,DE,new,0
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,first_quarter,last_quarter,last_whole_quarter
          DE,4,5,4
      - input: ref('int_property_quarters')
        format: csv
        rows: |
          holding_key,quarter,value,opening_value,is_sold,is_interpolated
          1,5,120,100,false,true
          2,5,55,,false,false
          3,5,0,80,true,false
          4,5,70,,false,false
      - input: ref('int_property_flows')
        format: csv
        rows: |
          holding_key,quarter,expenditure,receipts,net_income
          1,5,8,2,4
          2,5,50,0,0
          3,5,0,90,1
      - {input: ref('int_property_fits'), rows: []}
    expect:
      format: csv
      rows: |
        sector,indicator,gain,base,income,interpolated
        held,standard_vbi,14,108,4,1
        bought,standard_vbi,5,50,0,0
        sold,standard_vbi,10,80,1,0

  - name: the_narrower_vbis_take_the_assets_held_all_year_and_those_of_them_valued_each_quarter
    description: >
      The year has two quarters so far. The third asset is sold in the second, so it is out of the first too. The second
      has an interpolated value, so only the first is valued each quarter. Only the standard VBI nets out the 4 spent.
    model: int_property_totals
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,group_key,country,purchase_quarter
          1,1,DE,0
          2,1,DE,0
          3,1,DE,0
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,first_quarter,last_quarter,last_whole_quarter
          DE,3,5,5
      - input: ref('int_property_quarters')
        format: csv
        rows: |
          holding_key,quarter,value,opening_value,is_sold,is_interpolated,is_opening_interpolated
          1,4,110,100,false,false,false
          1,5,130,110,false,false,false
          2,4,205,200,false,true,false
          2,5,210,205,false,false,true
          3,4,50,50,false,false,false
          3,5,0,50,true,false,false
      - input: ref('int_property_flows')
        format: csv
        rows: |
          holding_key,quarter,expenditure,receipts
          1,4,4,0
          3,5,0,50
      - {input: ref('int_property_fits'), rows: []}
    expect:
      format: csv
      rows: |
        indicator,quarter,assets,gain,base
        standard_vbi,4,3,11,354
        standard_vbi,5,3,25,365
        continuous_vbi,4,2,15,300
        continuous_vbi,5,2,25,315
        quarterly_valued_vbi,4,1,10,100
        quarterly_valued_vbi,5,1,20,110

  - name: the_fit_is_applied_to_the_lagged_value_of_each_held_asset
    description: >
      10 + 2 x 50 is 30 more than the current value of 80. An asset that is sold, or has no lagged value, is left out.
    model: int_property_totals
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,group_key,country,purchase_quarter
          1,1,DE,0
          2,1,DE,0
          3,1,DE,0
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,first_quarter,last_quarter
          DE,3,5
      - input: ref('int_property_quarters')
        format: csv
        rows: |
          holding_key,quarter,value,lagged_value,is_sold
          1,5,80,50,false
          2,5,0,50,true
          3,5,80,,false
      - input: ref('int_property_fits')
        format: csv
        rows: |
          country,quarter,form,intercept,slope
          DE,5,plain,10,2
      - {input: ref('int_property_flows'), rows: []}
    expect:
      format: csv
      rows: |
        indicator,assets,gain,base
        tli,1,30,80

  - name: a_log_fit_takes_the_sectors_intercept_or_else_the_mean_and_adds_half_the_variance
    description: >
      Offices have an intercept of -1 in quarter 5. They have none in quarter 6, when the mean is -1. Both give exp(-1 +
      0.5 x ln 4 + 2 / 2) = 2, on a current value of 1.5.
    model: int_property_totals
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,group_key,country,sector,purchase_quarter
          1,1,DE,Office,0
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,first_quarter,last_quarter
          DE,3,6
      - input: ref('int_property_quarters')
        format: csv
        rows: |
          holding_key,quarter,value,lagged_value,is_sold
          1,5,1.5,4,false
          1,6,1.5,4,false
      - input: ref('int_property_fits')
        format: csv
        rows: |
          country,quarter,form,intercept,sector_intercepts,slope,residual_variance
          DE,5,log,9,{Office=-1},0.5,2
          DE,6,log,-1,{Retail=-1},0.5,2
      - {input: ref('int_property_flows'), rows: []}
    expect:
      format: csv
      rows: |
        quarter,gain
        5,0.5
        6,0.5
