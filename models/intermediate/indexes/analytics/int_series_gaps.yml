models:
  - name: int_series_gaps
    description: >
      One row per step from one level of an external series to the next. The rows with no series_id are the steps
      between the days on which any security has a close.
    columns:
      - name: days
        description: The step's length in business days.
      - name: is_slow
        description: Whether the series is less than daily here, as a weekly or monthly one is.

unit_tests:
  - name: a_long_holiday_is_not_slow_but_a_weekly_series_is_even_when_filled_in
    description: The market is closed for a week. The fund has a new level on Fridays, which one Monday repeats.
    model: int_series_gaps
    given:
      - {input: ref('stg_prices'), rows: []}
      - {input: ref('int_market_start'), rows: []}
      - input: ref('external_series')
        format: csv
        rows: |
          series_id,date,level
          fund,2024-01-05,1
          fund,2024-01-08,1
          fund,2024-01-12,2
          fund,2024-01-19,2
      - input: ref('int_closes')
        format: csv
        rows: |
          date
          2024-01-04
          2024-01-05
          2024-01-15
          2024-01-16
    expect:
      format: csv
      rows: |
        series_id,end_date,days,is_slow
        fund,2024-01-12,5,true
        fund,2024-01-19,5,true
        ,2024-01-05,1,false
        ,2024-01-15,6,false
        ,2024-01-16,1,false
