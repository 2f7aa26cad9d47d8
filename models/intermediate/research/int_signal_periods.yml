models:
  - name: int_signal_periods
    description: >
      One row per index whose `detail` is `full` and final full review, with the end of its period.

unit_tests:
  - name: a_period_runs_from_one_final_full_review_to_the_next_or_to_the_last_price_date
    description: >
      A reweighting and an official review off the calendar end no period, and a pro forma review starts none.
    model: int_signal_periods
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,status,scoring_key
          a,2023-05-31,final,1
          a,2023-08-31,final,2
          a,2023-09-15,final,
          a,2023-11-30,final,3
          a,2024-05-31,pro_forma,4
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          index_id,review_date,scheduled_kind
          a,2023-05-31,full
          a,2023-08-31,reweight
          a,2023-09-15,
          a,2023-11-30,full
          a,2024-05-31,full
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,detail
          a,full
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-05-15
    expect:
      format: csv
      rows: |
        review_date,end_date,is_complete
        2023-05-31,2023-11-30,true
        2023-11-30,2024-05-15,false
