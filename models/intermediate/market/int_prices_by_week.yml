models:
  - name: int_prices_by_week
    description: >
      int_daily_prices with one row per security and week, and a column for each business day. Valuing holdings from it
      joins a fifth of the rows.
    columns:
      - name: week_end
        description: The Friday.
      - name: monday
        description: Null before the security's first close and after its last price, as are the other days.

unit_tests:
  - name: each_price_goes_to_its_weekday
    model: int_prices_by_week
    given:
      - {input: ref('int_market_start'), rows: []}
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-01-03,3
          1,2024-01-04,0
          1,2024-01-05,5
          1,2024-01-08,8
          1,2024-01-09,9
    expect:
      format: csv
      rows: |
        week_end,monday,tuesday,wednesday,thursday,friday
        2024-01-05,,,3,0,5
        2024-01-12,8,9,,,
