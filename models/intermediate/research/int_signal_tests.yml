models:
  - name: int_signal_tests
    config: {meta: {scope: index}}
    description: >
      One row per index, period, signal and quantile, and one with no quantile for all members.

unit_tests:
  - name: ties_stay_in_one_quantile_and_a_filled_value_is_left_out
    description: >
      Of three members with the descriptor, two share the rank 1.5, which is in the second fifth. The best is in the
      fifth.
    model: int_signal_tests
    given:
      - input: ref('int_signal_periods')
        format: csv
        rows: |
          index_id,review_date,end_date,scoring_key
          a,2024-05-31,2024-11-29,1
      - input: ref('int_signals')
        format: csv
        rows: |
          index_id,signal,kind
          a,roe,descriptor
      - input: ref('int_forward_returns')
        format: csv
        rows: |
          review_date,end_date,security_key,forward_return
          2024-05-31,2024-11-29,1,0
          2024-05-31,2024-11-29,2,0.5
          2024-05-31,2024-11-29,3,1.75
          2024-05-31,2024-11-29,4,9
      - {input: ref('int_ranks'), rows: []}
      - {input: ref('int_factors'), rows: []}
      - input: ref('int_factor_terms')
        format: csv
        rows: |
          scoring_key,descriptor,security_key,value,relative_z_score
          1,roe,1,1,-1
          1,roe,2,1,-1
          1,roe,3,2,2
          1,roe,4,,0
    expect:
      format: csv
      rows: |
        quantile,member_count,forward_return
        2,2,0.25
        5,1,1.75
        ,3,0.75
