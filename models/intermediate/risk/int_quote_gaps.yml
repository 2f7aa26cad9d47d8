models:
  - name: int_quote_gaps
    description: >
      One row per instrument that is held, series (its price, or with `currency` its FX rate) and stretch with no new
      quote.

unit_tests:
  - name: a_gap_runs_from_one_new_quote_to_the_next
    description: >
      The close of the 1st is repeated until the 4th. The holiday on the 5th makes no gap, and the euro has no rate
      after the 5th.
    model: int_quote_gaps
    given:
      - input: ref('int_instrument_returns')
        format: csv
        rows: |
          instrument_type,instrument_id,currency,date,is_quoted,has_new_price,has_new_rate
          security,A,EUR,2024-01-02,true,false,true
          security,A,EUR,2024-01-03,true,false,true
          security,A,EUR,2024-01-04,true,true,true
          security,A,EUR,2024-01-05,false,false,true
          security,A,EUR,2024-01-08,true,true,false
    expect:
      format: csv
      rows: |
        currency,quote_date,days,has_ended,is_repeated,is_periodic
        ,2024-01-01,3,true,true,false
        EUR,2024-01-05,1,false,false,false
