models:
  - name: int_hedged_levels
    description: >
      One row per hedged index, business day and return type: its level in the home currency, chained from roll to roll.

unit_tests:
  - name: the_hedge_is_scaled_by_the_level_on_the_sizing_day
    description: 1000 x (1.5 + 0.5); 1000 x (1.25 + 0.25); then 1500 x 2 + 2000 x 0.125. x lacks a forward.
    model: int_hedged_levels
    given:
      - input: ref('int_hedge_periods')
        format: csv
        rows: |
          index_id,roll_date,next_roll_date,underlying_index_id,home_currency
          h,2024-05-31,2024-06-28,a,EUR
          h,2024-06-28,9999-12-31,a,EUR
          x,2024-05-31,2024-06-28,a,EUR
      - input: ref('int_hedge_impacts')
        format: csv
        rows: |
          index_id,date,impact
          h,2024-06-27,0.375
          h,2024-06-27,0.125
          h,2024-06-28,0.25
          h,2024-07-01,0.125
          x,2024-06-27,
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,date,level,return_type,currency,base_date
          a,2024-05-31,100,net,USD,2024-05-31
          a,2024-06-27,150,net,USD,2024-05-31
          a,2024-06-28,100,net,USD,2024-05-31
          a,2024-07-01,200,net,USD,2024-05-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-05-31,2
          EUR,2024-06-27,2
          EUR,2024-06-28,2.5
          EUR,2024-07-01,2.5
    expect:
      format: csv
      rows: |
        index_id,date,currency,level
        h,2024-05-31,EUR,1000
        h,2024-06-27,EUR,2000
        h,2024-06-28,EUR,1500
        h,2024-07-01,EUR,3250
