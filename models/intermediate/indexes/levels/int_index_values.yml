models:
  - name: int_index_values
    config: {meta: {scope: index}}
    description: "One row per index or parent and business day: both sides of the level formula, in US dollars."
    columns:
      - name: closing_value
        description: The shares held after the close, which the next day's return is measured from.
      - name: price_local
        description: As price_usd, at the previous day's FX. Likewise gross_local and net_local.

unit_tests:
  - name: local_values_use_the_previous_days_fx
    description: Euros are divided by Monday's 4 for USD and by Friday's 2 for local. One dollar is added to each.
    model: int_index_values
    given:
      - input: ref('int_currency_values')
        format: csv
        rows: |
          currency,closing_value,price_value,gross_value,net_value,date
          EUR,8,16,32,24,2024-01-08
          USD,1,1,1,1,2024-01-08
      - input: ref('int_calendar')
        format: csv
        rows: |
          date,previous_date
          2024-01-08,2024-01-05
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-05,2
          EUR,2024-01-08,4
          USD,2024-01-05,1
          USD,2024-01-08,1
    expect:
      format: csv
      rows: |
        closing_value,price_usd,gross_usd,net_usd,price_local,gross_local,net_local
        3,5,9,7,9,17,13
