models:
  - name: index_returns
    config: {meta: {scope: index}}
    description: One row per index or blend, return type and calendar year, and for the last month and three months.
    data_tests:
      - indexbook.well_formed:
          name: index_returns_is_well_formed
          arguments:
            key: [index_id, return_type, period]
          config: {meta: {scope: index}}
    columns: &columns
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: return_type
        data_type: varchar
        description: "`price`, `gross` or `net`."
      - name: period
        data_type: varchar
        description: A year such as `2024`, `1m` or `3m`.
      - name: currency
        data_type: varchar
        description: The currency of the figures. In `index_returns` it is the index's own.
      - name: start_date
        data_type: date
        description: The close that it starts from.
      - name: end_date
        data_type: date
        description: The close that it ends at.
      - name: is_partial
        data_type: boolean
        description: Whether the levels cover only a part of the year.
      - name: total_return
        data_type: double
        description: Over the period, not annualized.
      - name: parent_total_return
        data_type: double
        description: The parent's, over the same period and in the same currency.

  - name: index_returns_by_currency
    config: {meta: {scope: index}}
    description: >
      The rows of `index_returns`, and the same figures in `LOCAL` and in each of `level_currencies`. A blend has no
      `LOCAL` rows, and a hedged or derived index has only its own currency.
    data_tests:
      - indexbook.well_formed:
          name: index_returns_by_currency_is_well_formed
          arguments:
            key: [index_id, currency, return_type, period]
          config: {meta: {scope: index}}
    columns: *columns

unit_tests:
  - name: a_calendar_year_that_the_levels_cover_in_part_is_marked
    description: >
      2022 is 128 / 64 - 1 from the base day, 2023 is 192 / 128 - 1, and 2024 so far 96 / 192 - 1. The parent's returns
      are for the same days.
    model: index_returns_by_currency
    given:
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,level,parent_level,currency
          a,net,2022-06-30,64,128,USD
          a,net,2022-12-30,128,160,USD
          a,net,2023-12-29,192,80,USD
          a,net,2024-06-14,96,100,USD
    expect:
      format: csv
      rows: |
        period,is_partial,total_return,parent_total_return
        2022,true,1,0.25
        2023,false,0.5,-0.5
        2024,true,-0.5,0.25

  - name: the_last_months_run_from_month_end_to_month_end_or_else_from_the_same_day
    description: >
      28 June is the month's last business day, so a goes back to 31 May and 29 March. The index b goes back to 14 May,
      and is too young for three months.
    model: index_returns_by_currency
    given:
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,level,currency
          a,net,2024-03-29,64,USD
          a,net,2024-05-31,128,USD
          a,net,2024-06-28,192,USD
          b,net,2024-05-14,64,USD
          b,net,2024-06-14,80,USD
    expect:
      format: csv
      rows: |
        index_id,period,start_date,total_return
        a,1m,2024-05-31,0.5
        a,3m,2024-03-29,2
        a,2024,2024-03-29,2
        b,1m,2024-05-14,0.25
        b,2024,2024-05-14,0.25
