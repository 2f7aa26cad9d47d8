models:
  - name: int_monthly_returns
    config: {meta: {scope: index}}
    description: One row per index, parent or blend, currency, return type and whole calendar month.

unit_tests:
  - name: a_whole_month_runs_from_one_last_business_day_to_the_next
    description: >
      March 2024 ends on Friday the 29th, with 150 / 100 - 1 and 75 / 100 - 1. February and April are not whole.
    model: int_monthly_returns
    given:
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          date,level,parent_level
          2024-02-15,64,64
          2024-02-29,100,100
          2024-03-15,64,64
          2024-03-29,150,75
          2024-04-15,64,64
    expect:
      format: csv
      rows: |
        start_date,month_end,monthly_return,parent_return
        2024-02-29,2024-03-29,0.5,-0.25
