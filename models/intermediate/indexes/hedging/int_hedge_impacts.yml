models:
  - name: int_hedge_impacts
    config: {meta: {scope: index}}
    description: >
      One row per hedged index, business day and foreign currency: the gain on its open forward since the roll.
    columns:
      - name: impact
        description: As a fraction of the hedged level on the sizing day. Null with no forward, which skips the index.

unit_tests:
  - name: an_open_forward_is_marked_by_the_days_left
    description: 0.5 x 0.5 x 4 x (1 / 2 - 1 / odd), where odd is 3 + 2 x 15 / 30 = 4 and, at the month end, spot 8.
    model: int_hedge_impacts
    given:
      - input: ref('int_hedge_periods')
        format: csv
        rows: |
          index_id,home_currency,hedge_ratio,sizing_date,roll_date,next_roll_date
          h,USD,0.5,2024-05-30,2024-05-31,2024-06-28
      - input: ref('int_hedge_weights')
        format: csv
        rows: |
          index_id,roll_date,currency,weight
          h,2024-05-31,EUR,0.5
      - input: ref('int_cross_rates')
        format: csv
        rows: |
          date,cross_spot,cross_forward,contract_rate,home_currency,currency
          2024-05-30,4,5,5,USD,EUR
          2024-05-31,1,7,2,USD,EUR
          2024-06-13,3,5,7,USD,EUR
          2024-06-28,8,9,9,USD,EUR
      - input: ref('int_calendar')
        format: csv
        rows: |
          date,month_end
          2024-05-31,2024-05-31
          2024-06-13,2024-06-28
          2024-06-28,2024-06-28
    expect:
      format: csv
      rows: |
        date,impact
        2024-06-13,0.25
        2024-06-28,0.375
