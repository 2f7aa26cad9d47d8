models:
  - name: external_series
    description: One row per level of external_levels, so that a release can be compared with it.
    data_tests:
      - indexbook.well_formed:
          name: external_series_is_well_formed
          arguments:
            key: [series_id, date]
    columns:
      - name: series_id
        data_type: varchar
        description: The series.
      - name: date
        data_type: date
        description: The day.
      - name: level
        data_type: double
        description: In the base currency.

unit_tests:
  - name: a_days_own_level_comes_before_a_weekends
    description: In June, Friday has a level of its own, which wins. In April, Sunday is later than Saturday.
    model: external_series
    given:
      - input: ref('stg_external_levels')
        format: csv
        rows: |
          series_id,stated_date,date,level
          a,2024-04-06,2024-04-08,1
          a,2024-04-07,2024-04-08,2
          a,2024-06-28,2024-06-28,3
          a,2024-06-30,2024-06-28,4
    expect:
      format: csv
      rows: |
        date,level
        2024-04-08,2
        2024-06-28,3
