models:
  - name: int_backtest_counts
    description: >
      One row per source, portfolio, confidence, horizon and window, with its exceptions and their sequence.

unit_tests:
  - name: exceptions_and_their_neighbours_are_counted_in_order
    description: The days are hit, hit, hit, calm, calm.
    model: int_backtest_counts
    given:
      - input: ref('int_backtest_observations')
        format: csv
        rows: |
          date,is_exception
          2024-01-01,true
          2024-01-02,true
          2024-01-03,true
          2024-01-04,false
          2024-01-05,false
    expect:
      format: csv
      rows: |
        observations,exceptions,calm_calm,calm_hit,hit_calm,hit_hit
        5,3,1,0,1,2

  - name: each_outcome_is_measured_against_its_own_var
    description: -1 / 2, 2 / 4 and 0 / 8 have a sample deviation of 0.5.
    model: int_backtest_counts
    given:
      - input: ref('int_backtest_observations')
        format: csv
        rows: |
          date,var,outcome
          2024-01-01,2,-1
          2024-01-02,4,2
          2024-01-03,8,0
    expect:
      format: csv
      rows: |
        outcome_over_var_deviation
        0.5

  - name: one_day_forecasts_are_also_tested_in_full_runs_of_250_counted_back_from_the_latest
    description: >
      Of 600 days the first 101 are exceptions. The earlier run starts on day 101, so it has one, and no pair of them.
      The 100 days before it make no run, and ten-day forecasts make none at all.
    model: int_backtest_counts
    given:
      - input: ref('int_backtest_observations')
        format: sql
        rows: |
          select
              'm' as source_id,
              'p' as portfolio_id,
              0.99 as confidence,
              unnest([1, 10]) as horizon_days,
              date '2020-01-01' + cast(day as integer) as date,
              1.0 as var,
              if(day <= 101, -2.0, 0) as outcome,
              day <= 101 as is_exception
          from range(1, 601) as days (day)
    expect:
      format: csv
      rows: |
        horizon_days,windows_back,observations,exceptions,hit_hit
        1,,600,101,100
        1,0,250,0,0
        1,1,250,1,0
        10,,600,101,100
