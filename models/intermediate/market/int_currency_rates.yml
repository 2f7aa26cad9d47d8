models:
  - name: int_currency_rates
    description: >
      One row per currency and business day: the latest spot, forward and short rate, each null before its first quote.
    columns:
      - name: spot
        description: Units per US dollar.
      - name: forward
        description: The one-month forward, in units per US dollar.
      - name: forward_age
        description: Business days since that forward was quoted.
      - name: forward_ratio
        description: That forward over the spot of its own day.
      - name: short_rate
        description: Annual, as a fraction.

unit_tests:
  - name: each_rate_carries_forward_on_its_own
    description: Sunday's spot of 4 counts on Monday, beside Friday's forward and Thursday's short rate. USD is 1.
    model: int_currency_rates
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - input: ref('stg_short_rates')
        format: csv
        rows: |
          currency,date,stated_date,rate
          EUR,2024-01-04,2024-01-04,0.25
      - input: ref('int_fx_quotes')
        format: csv
        rows: |
          currency,date,stated_date,spot,forward_1m
          EUR,2024-01-05,2024-01-05,2,2.5
          EUR,2024-01-08,2024-01-07,4,
      - input: ref('int_rate_days')
        format: csv
        rows: |
          date
          2024-01-04
          2024-01-05
          2024-01-08
      - {input: ref('stg_currencies'), rows: []}
    expect:
      format: csv
      rows: |
        currency,date,spot,forward,short_rate,forward_age,forward_ratio
        EUR,2024-01-04,,,0.25,,
        EUR,2024-01-05,2,2.5,0.25,0,1.25
        EUR,2024-01-08,4,2.5,0.25,1,1.25
        USD,2024-01-04,1,1,,0,1
        USD,2024-01-05,1,1,,0,1
        USD,2024-01-08,1,1,,0,1
