models:
  - name: int_effective_dates
    description: >
      One row per security and ex-date of any event, with the close on which it takes effect. No row until that close
      exists.

unit_tests:
  - name: an_event_takes_effect_on_the_first_close_from_its_ex_date
    description: "Closes are on the 2nd and 5th: the 1st and 3rd wait for them, and the 8th is still waiting."
    model: int_effective_dates
    given:
      - {input: ref('int_history_starts'), rows: []}
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,ex_date,stated_date
          A,2024-01-01,2024-01-01
          A,2024-01-03,2024-01-03
      - input: ref('stg_dividends')
        format: csv
        rows: |
          security_id,ex_date,stated_date
          A,2024-01-02,2024-01-02
          A,2024-01-08,2024-01-08
      - input: ref('stg_tender_offers')
        format: csv
        rows: |
          security_id,ex_date,result_due_date,stated_date
          A,2024-01-02,2024-01-04,2024-01-02
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
      - input: ref('int_closes')
        format: csv
        rows: |
          security_key,date,close
          1,2024-01-02,10
          1,2024-01-05,5
      - input: ref('int_first_closes')
        format: csv
        rows: |
          security_key,first_close_date
          1,2024-01-02
      - input: ref('int_carried_prices')
        format: csv
        rows: |
          security_key,date,next_close_date
          1,2024-01-03,2024-01-05
          1,2024-01-04,2024-01-05
          1,2024-01-08,
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,conversion,currency,units_per_major,valid_from,valid_to,stated_from
          1,1,USD,1,1000-01-01,9999-12-31,1000-01-01
    expect:
      format: csv
      rows: |
        stated_date,effective_date,close
        2024-01-01,2024-01-02,10
        2024-01-02,2024-01-02,10
        2024-01-03,2024-01-05,5
        2024-01-04,2024-01-05,5
