models:
  - name: int_spin_off_closes
    description: One row per spin-off that has a price, as a close of the new security on the day that it takes effect.

unit_tests:
  - name: a_spin_offs_price_is_a_close_when_its_source_next_trades
    description: S has no close on its ex-date, so X gets 4 on the next day. That close lets X spin off Y.
    model: int_spin_off_closes
    given:
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date
          S,2024-01-05
          S,2024-01-09
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,ex_date,event_type,price,related_security_id
          S,2024-01-08,spin_off,4,X
          X,2024-01-09,spin_off,1,Y
      - {input: ref('int_exit_closes'), rows: []}
    expect:
      format: csv
      rows: |
        security_id,date,close
        X,2024-01-09,4
        Y,2024-01-09,1
