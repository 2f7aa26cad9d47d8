models:
  - name: int_weekend_prices
    description: One row per price that is dated on a weekend. Its date is the Monday after.

unit_tests:
  - name: only_saturdays_and_sundays_are_weekend_prices
    description: Of Friday 5 to Monday 8 January.
    model: int_weekend_prices
    given:
      - input: ref('stg_prices')
        format: csv
        rows: |
          stated_date
          2024-01-05
          2024-01-06
          2024-01-07
          2024-01-08
    expect:
      format: csv
      rows: |
        stated_date
        2024-01-06
        2024-01-07
