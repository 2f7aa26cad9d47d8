models:
  - name: int_performance_periods
    config: {meta: {scope: index}}
    description: One row per index, parent or blend, currency and reporting period that its history covers.

unit_tests:
  - name: a_period_starts_at_the_last_close_on_or_before_its_day_and_needs_levels_for_all_of_it
    description: >
      31 December 2023 is a Sunday, and 28 June 2014 a Saturday. The index b is too young for three years or more.
    model: int_performance_periods
    given:
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date
          a,2014-06-02
          a,2024-06-28
          b,2021-06-29
          b,2024-06-28
    expect:
      format: csv
      rows: |
        index_id,period,start_date
        a,ytd,2023-12-29
        a,1y,2023-06-28
        a,3y,2021-06-28
        a,5y,2019-06-28
        a,10y,2014-06-27
        a,inception,2014-06-02
        b,ytd,2023-12-29
        b,1y,2023-06-28
        b,inception,2021-06-29

  - name: a_period_of_whole_years_has_that_length_and_any_other_its_days_over_365_and_a_quarter
    description: >
      The 1461 days since inception are 4 years. The year to date runs from Friday 29 December 2023, which is 368 /
      365.25 years, here to the last digit.
    model: int_performance_periods
    given:
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date
          a,2020-12-31
          a,2024-12-31
    expect:
      format: csv
      rows: |
        period,years
        ytd,1.0075290896646132
        1y,1
        3y,3
        inception,4
