models:
  - name: int_supplied_closes
    description: >
      One row per security and business day whose close comes from a weekend or from the price of a corporate event.

unit_tests:
  - name: weekends_and_events_supply_closes
    description: Sunday's 11 is Monday's; B and Y keep their own; C delists at 0, not 5; X gets its spin-off's 4.
    model: int_supplied_closes
    given:
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,stated_date,close
          B,2024-01-08,21
          C,2024-01-08,5
          Y,2024-01-09,7
      - input: ref('int_weekend_prices')
        format: csv
        rows: |
          security_id,date,stated_date,close
          A,2024-01-08,2024-01-06,10
          A,2024-01-08,2024-01-07,11
          B,2024-01-08,2024-01-07,20
      - input: ref('int_spin_off_closes')
        format: csv
        rows: |
          security_id,date,close
          X,2024-01-09,4
          Y,2024-01-09,6
      - input: ref('int_exit_closes')
        format: csv
        rows: |
          security_id,date,close
          C,2024-01-08,0
    expect:
      format: csv
      rows: |
        security_id,date,close
        A,2024-01-08,11
        C,2024-01-08,0
        X,2024-01-09,4
