models:
  - name: int_official_levels
    description: >
      One row per index, business day up to the last price, return type and currency with an official level.

unit_tests:
  - name: a_weekend_level_counts_for_a_monday_that_has_none
    description: The 8th has its own level. The 15th takes Sunday's. The 16th is after the last price.
    model: int_official_levels
    given:
      - {input: ref('int_official_refusals'), rows: []}
      - {input: ref('int_market_span'), rows: [{last_date: 2024-01-15}]}
      - input: ref('stg_official_levels')
        format: csv
        rows: |
          index_id,return_type,currency,stated_date,date,level
          a,net,USD,2024-01-06,2024-01-08,1
          a,net,USD,2024-01-08,2024-01-08,2
          a,net,USD,2024-01-13,2024-01-15,3
          a,net,USD,2024-01-14,2024-01-15,4
          a,net,USD,2024-01-16,2024-01-16,5
    expect:
      format: csv
      rows: |
        date,level
        2024-01-08,2
        2024-01-15,4
