models:
  - name: int_review_months
    description: >
      One row per index or built parent and month, a little beyond the prices, with the data date of a review in that
      month.

unit_tests:
  - name: the_data_date_is_an_earlier_month_end_and_no_holiday
    description: >
      With a lag of two months, where 29 March is a holiday. A stated review adds its month.
    model: int_review_months
    given:
      - {input: ref('int_starts'), rows: []}
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,data_lag_months,calendar_id
          a,2,home
      - input: ref('int_review_dates')
        format: csv
        rows: |
          index_id,month
          a,2024-12-01
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date
          home,2024-03-29
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2024-03-01,2024-03-01
    expect:
      format: csv
      rows: |
        month,data_date
        2024-03-01,2024-01-31
        2024-04-01,2024-02-29
        2024-05-01,2024-03-28
        2024-06-01,2024-04-30
        2024-12-01,2024-10-31
