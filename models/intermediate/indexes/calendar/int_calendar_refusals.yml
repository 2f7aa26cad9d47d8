models:
  - name: int_calendar_refusals
    description: One row per index whose review dates cannot be used. Any row stops the build.

unit_tests:
  - name: data_after_the_weights_day_is_refused
    description: b's data date is its weights day, which will do.
    model: int_calendar_refusals
    given:
      - {input: ref('int_review_calendar'), rows: []}
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          index_id,review_date,data_date,scheduled_weights_date,is_official,is_displaced
          a,2024-05-03,2024-04-30,2024-04-29,false,false
          b,2024-05-03,2024-04-30,2024-04-30,false,false
    expect:
      format: csv
      rows: |
        cause
        "the review of a on 2024-05-03 has its data date, 2024-04-30, after its weights day, 2024-04-29. Move the weights day later, or the data date earlier"
