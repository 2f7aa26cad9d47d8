models:
  - name: int_holiday_findings
    description: One row per calendar whose holidays end before a review that heeds them, or start after one.

unit_tests:
  - name: a_review_outside_the_years_of_its_holidays_is_named
    description: The holidays cover 2023. The stated review of February 2024 and the official one of January heed none.
    model: int_holiday_findings
    given:
      - {input: ref('int_parent_review_dates'), rows: []}
      - input: ref('int_review_schedules')
        rows: [{index_id: a, calendar_id: home}]
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,is_official,source_file,source_line
          a,2022-12-30,false,index_definitions.csv,2
          a,2023-03-31,false,index_definitions.csv,2
          a,2023-12-29,false,index_definitions.csv,2
          a,2024-01-31,true,,
          a,2024-02-29,false,review_dates.csv,2
          a,2024-03-29,false,index_definitions.csv,2
      - input: ref('stg_review_dates')
        rows: [{source_file: review_dates.csv, source_line: 2}]
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date,source_line
          home,2023-07-04,2
          home,2023-12-25,3
    expect:
      format: csv
      rows: |
        date,until,source_line
        2022-12-30,2022-12-30,2
        2024-03-29,2024-03-29,3
