models:
  - name: int_review_weeks
    description: One row per data date and week that volatility or beta looks back over.
    columns:
      - name: weeks_back
        description: 0 for the last Friday on or before the data date.

unit_tests:
  - name: the_last_week_ends_on_or_before_the_data_date
    description: Tuesday 30 April looks back from Friday the 26th. Friday 31 October counts itself.
    model: int_review_weeks
    overrides:
      vars: {volatility_weeks: 2, beta_weeks: 1, min_vol_weeks: 1}
    given:
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          review_date,data_date
          2024-05-31,2024-04-30
          2025-11-28,2025-10-31
    expect:
      format: csv
      rows: |
        data_date,week_end,weeks_back
        2024-04-30,2024-04-26,0
        2024-04-30,2024-04-19,1
        2025-10-31,2025-10-31,0
        2025-10-31,2025-10-24,1
