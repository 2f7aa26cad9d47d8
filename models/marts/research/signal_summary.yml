models:
  - name: signal_summary
    config: {meta: {scope: index}}
    description: >
      One row per index and signal, over the complete periods. An index whose past a run with `since` leaves out has none.
    data_tests:
      - indexbook.well_formed:
          name: signal_summary_is_well_formed
          arguments:
            key: [index_id, signal]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: signal
        data_type: varchar
        description: "`composite`, a factor or a descriptor."
      - name: signal_kind
        data_type: varchar
        description: "`composite`, `factor`, `descriptor`, or `rank_by` for the descriptor that the index ranks by."
      - name: period_count
        data_type: bigint
        description: The complete periods that have a rank IC.
      - name: mean_rank_ic
        data_type: double
        description: The mean of their rank ICs.
      - name: t_statistic
        data_type: double
        description: That mean over its standard error. Between -2 and 2, it shows nothing.
      - name: positive_share
        data_type: double
        description: The part of those periods with a rank IC above 0.
      - name: best_annualized_return
        data_type: double
        description: The annualized return of the best fifth, in the periods that also have a worst fifth.
      - name: worst_annualized_return
        data_type: double
        description: The same for the worst fifth.
      - name: annualized_spread
        data_type: double
        description: The best fifth's annualized return less the worst's.

unit_tests:
  - name: a_signal_is_summed_up_over_its_complete_periods
    description: >
      The ICs 0.75 and -0.25 have a mean of 0.25. In 1461 days, or 4 years, the best fifth grows 2 x 8 times, which is
      100% a year, and the worst stands still. The open period does not count.
    model: signal_summary
    given:
      - {input: ref('int_indexes'), rows: []}
      - input: ref('signal_performance')
        format: csv
        rows: |
          index_id,review_date,signal,end_date,rank_ic,is_complete
          a,2020-01-31,roe,2022-01-31,0.75,true
          a,2022-01-31,roe,2024-01-31,-0.25,true
          a,2024-01-31,roe,2024-02-29,1,false
      - input: ref('signal_quantile_returns')
        format: csv
        rows: |
          index_id,review_date,signal,quantile,forward_return
          a,2020-01-31,roe,5,1
          a,2020-01-31,roe,1,1
          a,2022-01-31,roe,5,7
          a,2022-01-31,roe,1,-0.5
          a,2024-01-31,roe,5,1
          a,2024-01-31,roe,1,0
    expect:
      format: csv
      rows: |
        period_count,mean_rank_ic,positive_share,annualized_spread
        2,0.25,0.5,1
