models:
  - name: int_ex_prices
    description: >
      One row per security and ex-date, with what a share is worth after it. That is the close, unless later ex-dates
      take effect on the same day.

unit_tests:
  - name: an_earlier_ex_date_is_worth_what_the_later_ones_hand_out
    description: Before a 2-for-1 split and a dividend of 10 that meet a close of 45, a share was worth 100.
    model: int_ex_prices
    given:
      - input: ref('int_effective_dates')
        format: csv
        rows: |
          security_id,security_key,stated_date,effective_date,close
          A,1,2024-01-03,2024-01-05,45
          A,1,2024-01-04,2024-01-05,45
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,stated_date,event_type,ratio
          A,2024-01-04,split,2
      - input: ref('int_dividend_payments')
        format: csv
        rows: |
          security_key,stated_date,amount
          1,2024-01-04,10
      - {input: ref('int_spin_offs'), rows: []}
      - {input: ref('int_tender_fractions'), rows: []}
    expect:
      format: csv
      rows: |
        stated_date,ex_price
        2024-01-03,100
        2024-01-04,45
