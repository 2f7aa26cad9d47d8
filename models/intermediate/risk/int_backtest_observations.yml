models:
  - name: int_backtest_observations
    description: One row per forecast that is backtested, with the P&L that followed. No two of a series overlap.

unit_tests:
  - name: a_models_forecast_is_tested_against_the_days_after_it_with_no_overlap
    description: >
      Every fourth forecast counts for a horizon of 4 days, at twice its one-day VaR. That of day 4 meets 5 + 6 + 7 + 8,
      and that of day 8 has only one day after it.
    model: int_backtest_observations
    given:
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          model_id,portfolio_id,date,var
          m,p,2024-01-03,3
          m,p,2024-01-04,3
          m,p,2024-01-05,3
          m,p,2024-01-10,3
      - input: ref('risk_pnl')
        format: csv
        rows: |
          portfolio_id,date,pnl
          p,2024-01-01,1
          p,2024-01-02,2
          p,2024-01-03,3
          p,2024-01-04,4
          p,2024-01-05,5
          p,2024-01-08,6
          p,2024-01-09,7
          p,2024-01-10,8
          p,2024-01-11,9
      - input: ref('risk_horizons')
        format: csv
        rows: |
          horizon_days
          4
      - {input: ref('stg_risk_submissions'), rows: []}
    expect:
      format: csv
      rows: |
        date,var,outcome
        2024-01-04,6,26

  - name: a_firms_next_figure_counts_once_its_last_one_has_ended
    description: >
      The two-day figure of 1 January meets 2 + 4. That of the 2nd overlaps it, and that of the 3rd meets 8 + 16. Each
      one-day figure counts.
    model: int_backtest_observations
    given:
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,confidence,horizon_days,date
          f,p,0.99,2,2024-01-01
          f,p,0.99,2,2024-01-02
          f,p,0.99,2,2024-01-03
          f,p,0.99,1,2024-01-01
          f,p,0.99,1,2024-01-02
      - input: ref('risk_pnl')
        format: csv
        rows: |
          portfolio_id,date,pnl
          p,2024-01-01,1
          p,2024-01-02,2
          p,2024-01-03,4
          p,2024-01-04,8
          p,2024-01-05,16
      - input: ref('risk_horizons')
        format: csv
        rows: |
          horizon_days
          1
          2
      - {input: ref('int_one_day_forecasts'), rows: []}
    expect:
      format: csv
      rows: |
        horizon_days,date,outcome
        2,2024-01-01,6
        2,2024-01-03,24
        1,2024-01-01,2
        1,2024-01-02,4
