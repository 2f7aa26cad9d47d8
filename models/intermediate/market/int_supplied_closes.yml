models:
  - name: int_supplied_closes
    description: >
      One row per security and business day whose close comes from a weekend or from the price of a corporate event.

unit_tests:
  - name: weekends_and_events_supply_closes
    description: Sunday's 11 is Monday's; B and Y keep their own; C delists at 0, not 5; X gets 4 when S next trades.
    model: int_supplied_closes
    given:
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date,stated_date,close
          A,2024-01-08,2024-01-06,10
          A,2024-01-08,2024-01-07,11
          B,2024-01-08,2024-01-07,20
          B,2024-01-08,2024-01-08,21
          C,2024-01-08,2024-01-08,5
          S,2024-01-09,2024-01-09,50
          Y,2024-01-09,2024-01-09,7
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,ex_date,event_type,is_exit,price,related_security_id,stated_date
          C,2024-01-08,delisting,true,0,,2024-01-08
          S,2024-01-08,spin_off,false,4,X,2024-01-08
          S,2024-01-08,spin_off,false,6,Y,2024-01-08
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
