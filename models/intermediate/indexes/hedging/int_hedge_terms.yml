models:
  - name: int_hedge_terms
    config: {meta: {scope: index}}
    description: >
      One row per hedged index, return type, month's hedge and day from its roll to the next: the two terms of its
      formula.

unit_tests:
  - name: growth_is_in_the_home_currency_since_the_roll
    description: 150 x 2 and 100 x 2.5 over 100 x 2. x lacks a forward.
    model: int_hedge_terms
    given:
      - input: ref('int_hedge_periods')
        format: csv
        rows: |
          index_id,roll_date,next_roll_date,underlying_index_id,home_currency
          h,2024-05-31,2024-06-28,a,EUR
          x,2024-05-31,2024-06-28,a,EUR
      - input: ref('int_hedge_impacts')
        format: csv
        rows: |
          index_id,date,impact
          h,2024-06-27,0.375
          h,2024-06-27,0.125
          h,2024-06-28,0.25
          x,2024-06-27,
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,date,level,return_type,currency
          a,2024-05-31,100,net,USD
          a,2024-06-27,150,net,USD
          a,2024-06-28,100,net,USD
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-05-31,2
          EUR,2024-06-27,2
          EUR,2024-06-28,2.5
    expect:
      format: csv
      rows: |
        index_id,date,growth,impact
        h,2024-05-31,1,0
        h,2024-06-27,1.5,0.5
        h,2024-06-28,1.25,0.25
