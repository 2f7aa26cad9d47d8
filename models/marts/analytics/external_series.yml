models:
  - name: external_series
    description: One row per level of external_levels, so that a release can be compared with it.
    columns:
      - name: series_id
        data_type: varchar
        description: The series.
      - name: date
        data_type: date
        description: The day.
      - name: level
        data_type: double
        description: In US dollars.
