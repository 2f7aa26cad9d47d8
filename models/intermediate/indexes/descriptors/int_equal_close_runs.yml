models:
  - name: int_equal_close_runs
    description: One row per run of equal closes that is long enough for the two volatilities to take it as a suspension.
    columns:
      - name: last_true_date
        description: The run's first close, which is the only one that counts.
      - name: known_date
        description: The day on which the run became long enough. An earlier data date takes its closes as they are.
      - name: resumed_date
        description: The first close after the run.

unit_tests:
  - name: a_run_counts_from_the_close_that_makes_it_long_enough
    description: With three as the limit, the two closes of 4 are no run. The last run never ends.
    model: int_equal_close_runs
    overrides:
      vars: {volatility_equal_closes: 3}
    given:
      - input: ref('int_data_dates')
        rows: [{descriptor: volatility_3y}]
      - input: ref('int_closes')
        format: csv
        rows: |
          security_key,date,close,previous_close,next_close_date
          1,2024-01-01,4,,2024-01-02
          1,2024-01-02,4,4,2024-01-03
          1,2024-01-03,5,4,2024-01-04
          1,2024-01-04,5,5,2024-01-08
          1,2024-01-08,5,5,2024-01-09
          1,2024-01-09,5,5,2024-01-10
          1,2024-01-10,6,5,2024-01-11
          1,2024-01-11,6,6,2024-01-12
          1,2024-01-12,6,6,
    expect:
      format: csv
      rows: |
        last_true_date,known_date,resumed_date
        2024-01-03,2024-01-08,2024-01-10
        2024-01-10,2024-01-12,9999-12-31
