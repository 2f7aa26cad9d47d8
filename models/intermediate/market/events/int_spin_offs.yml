models:
  - name: int_spin_offs
    description: One row per spin-off that has taken effect, valued at that day's closes.
    columns:
      - name: child_close
        description: Null where the new security has no close that day, which is refused.
      - name: distribution
        description: The value of the new shares per share held, in the unit that the source is quoted in.

unit_tests:
  - name: a_spin_off_is_valued_in_its_sources_currency
    description: 0.5 shares x EUR 8, at 100 x 0.5 / 2 = 25 pence a euro, on the day that it takes effect.
    model: int_spin_offs
    given:
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,ex_date,event_type,ratio,related_security_id,stated_date
          A,2024-01-02,spin_off,0.5,B,2024-01-02
      - input: ref('int_effective_dates')
        format: csv
        rows: |
          security_id,security_key,effective_date,stated_date,currency,units_per_major
          A,1,2024-01-03,2024-01-02,GBP,100
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
          2,B
      - input: ref('int_closes')
        format: csv
        rows: |
          security_key,date,close
          2,2024-01-02,6
          2,2024-01-03,8
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-01-03,0.5
          EUR,2024-01-03,2
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,EUR,1,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,child_key,distribution
        1,2,100
