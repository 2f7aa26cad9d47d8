models:
  - name: int_derived_levels
    config: {meta: {scope: index}}
    description: >
      One row per derived index and day from its base day, until it ends or reaches 0.

unit_tests:
  - name: decrements_are_taken_daily_and_a_level_ends_at_zero
    description: >
      100 x (1 + 0.25 - 0.25) - 20 is 80. The official 64 replaces the next level. Then 64 x 0.5 - 20 is 12, and 12 -
      20 is the end.
    model: int_derived_levels
    given:
      - input: ref('int_derived_indexes')
        format: csv
        rows: |
          index_id,return_type,currency,base_value,decrement,decrement_points,day_count
          d,net,USD,100,1,80,4
      - input: ref('int_derived_spans')
        format: csv
        rows: |
          index_id,base_date,last_date
          d,2024-01-01,2024-01-06
      - input: ref('int_derived_returns')
        format: csv
        rows: |
          index_id,date,days,daily_return
          d,2024-01-02,1,0.25
          d,2024-01-03,1,0
          d,2024-01-04,1,-0.25
          d,2024-01-05,1,0.25
          d,2024-01-06,1,9
      - input: ref('int_official_levels')
        format: csv
        rows: |
          index_id,date,level
          d,2024-01-03,64
    expect:
      format: csv
      rows: |
        date,level
        2024-01-01,100
        2024-01-02,80
        2024-01-03,64
        2024-01-04,12
        2024-01-05,0
