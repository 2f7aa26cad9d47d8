models:
  - name: int_hedge_periods
    config: {meta: {scope: index}}
    description: "One row per hedged index and day on which it sells forwards: its base day and each month end."
    columns:
      - name: sizing_date
        description: The business day before the roll, or the roll itself on the base day.
      - name: next_roll_date
        description: 9999-12-31 for the period still open.

unit_tests:
  - name: forwards_are_sized_the_day_before_each_month_end
    description: The base day, 31 May, sizes itself. June ends on Friday the 28th and is sized on the 27th.
    model: int_hedge_periods
    given:
      - {input: ref('int_starts'), rows: []}
      - input: ref('stg_hedged_indexes')
        format: csv
        rows: |
          index_id,underlying_index_id
          h,a
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,base_date
          a,2024-05-31
      - input: ref('int_calendar')
        format: csv
        rows: |
          date,previous_date,month_end
          2024-04-30,2024-04-29,2024-04-30
          2024-05-31,2024-05-30,2024-05-31
          2024-06-27,2024-06-26,2024-06-28
          2024-06-28,2024-06-27,2024-06-28
    expect:
      format: csv
      rows: |
        roll_date,sizing_date,next_roll_date
        2024-05-31,2024-05-31,2024-06-28
        2024-06-28,2024-06-27,9999-12-31
