models:
  - name: int_hedged_levels
    config: {meta: {scope: index}}
    description: >
      One row per hedged index, business day and return type: its level in the home currency, chained from roll to roll.

unit_tests:
  - name: the_hedge_is_scaled_by_the_level_on_the_sizing_day
    description: 1000 x (1.5 + 0.5); 1000 x (1.25 + 0.25); then 1500 x 2 + 2000 x 0.125.
    model: int_hedged_levels
    given:
      - {input: ref('int_starts'), rows: []}
      - input: ref('int_hedge_terms')
        format: csv
        rows: |
          index_id,return_type,currency,base_date,roll_date,next_roll_date,date,growth,impact
          h,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-05-31,1,0
          h,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-06-27,1.5,0.5
          h,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-06-28,1.25,0.25
          h,net,EUR,2024-05-31,2024-06-28,9999-12-31,2024-06-28,1,0
          h,net,EUR,2024-05-31,2024-06-28,9999-12-31,2024-07-01,2,0.125
      - {input: ref('int_official_levels'), rows: []}
    expect:
      format: csv
      rows: |
        date,level
        2024-05-31,1000
        2024-06-27,2000
        2024-06-28,1500
        2024-07-01,3250

  - name: official_levels_enter_the_hedge_and_scale_the_rest
    description: >
      h's two official days give 2000 x 2 + 4000 x 0.125, and the first doubles the day before. i's only one halves all
      before it.
    model: int_hedged_levels
    given:
      - {input: ref('int_starts'), rows: []}
      - input: ref('int_hedge_terms')
        format: csv
        rows: |
          index_id,return_type,currency,base_date,roll_date,next_roll_date,date,growth,impact
          h,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-05-31,1,0
          h,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-06-27,1.5,0.5
          h,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-06-28,1.25,0.25
          h,net,EUR,2024-05-31,2024-06-28,9999-12-31,2024-06-28,1,0
          h,net,EUR,2024-05-31,2024-06-28,9999-12-31,2024-07-01,2,0.125
          i,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-05-31,1,0
          i,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-06-27,1.5,0.5
          i,net,EUR,2024-05-31,2024-05-31,2024-06-28,2024-06-28,1.25,0.25
          i,net,EUR,2024-05-31,2024-06-28,9999-12-31,2024-06-28,1,0
          i,net,EUR,2024-05-31,2024-06-28,9999-12-31,2024-07-01,2,0.125
      - input: ref('int_official_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          h,net,EUR,2024-06-27,4000
          h,net,EUR,2024-06-28,2000
          i,net,EUR,2024-07-01,1625
    expect:
      format: csv
      rows: |
        index_id,date,level
        h,2024-05-31,2000
        h,2024-06-27,4000
        h,2024-06-28,2000
        h,2024-07-01,4500
        i,2024-05-31,500
        i,2024-06-27,1000
        i,2024-06-28,750
        i,2024-07-01,1625
