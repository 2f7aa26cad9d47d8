models:
  - name: int_converted_levels
    description: >
      One row per index or parent, business day, return type and currency in `level_currencies`: the USD level,
      converted so that both start at the same value.

unit_tests:
  - name: another_currency_follows_its_fx_since_the_base_day
    description: 1250 x 3 / 2. The local level is not converted.
    model: int_converted_levels
    overrides:
      vars: {level_currencies: [EUR]}
    given:
      - input: ref('int_levels')
        format: csv
        rows: |
          date,currency,level,base_date
          2024-01-02,USD,1000,2024-01-02
          2024-01-03,USD,1250,2024-01-02
          2024-01-03,LOCAL,1100,2024-01-02
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-02,2
          EUR,2024-01-03,3
    expect:
      format: csv
      rows: |
        date,currency,level
        2024-01-02,EUR,1000
        2024-01-03,EUR,1875
