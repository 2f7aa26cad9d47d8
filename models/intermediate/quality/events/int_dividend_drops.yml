models:
  - name: int_dividend_drops
    description: >
      One row per security and day on which only dividends take effect, with the drop of its price and whether the two
      disagree by more than its ordinary moves could explain.

unit_tests:
  - name: a_run_of_ex_dates_shows_what_one_cannot
    description: >
      Both securities move by 0.2% a day, and drop by 2% on an ex-date with a dividend of 0.5%. Only 1 does so every
      time.
    model: int_dividend_drops
    given:
      - input: ref('int_dividends')
        format: csv
        rows: |
          security_key,ex_date,effective_date,amount,previous_close,close
          1,2024-02-01,2024-02-01,0.5,100,98
          1,2024-05-01,2024-05-01,0.5,100,98
          1,2024-08-01,2024-08-01,0.5,100,98
          2,2024-02-01,2024-02-01,0.5,100,98
          2,2024-05-01,2024-05-01,0.5,100,99.5
          2,2024-08-01,2024-08-01,0.5,100,99.5
      - {input: ref('int_price_adjustments'), rows: []}
      - input: ref('int_closes')
        format: csv
        rows: |
          security_key,date,previous_close,close
          1,2024-01-02,100,100.2
          2,2024-01-02,100,100.2
    expect:
      format: csv
      rows: |
        security_key,disagrees
        1,true
        1,true
        1,true
        2,false
        2,false
        2,false
