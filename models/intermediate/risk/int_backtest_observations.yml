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
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,pnl,days,is_trading_day
          p,2024-01-01,1,1,true
          p,2024-01-02,2,1,true
          p,2024-01-03,3,1,true
          p,2024-01-04,4,1,true
          p,2024-01-05,5,1,true
          p,2024-01-08,6,1,true
          p,2024-01-09,7,1,true
          p,2024-01-10,8,1,true
          p,2024-01-11,9,1,true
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
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,pnl,days,is_trading_day
          p,2024-01-01,1,1,true
          p,2024-01-02,2,1,true
          p,2024-01-03,4,1,true
          p,2024-01-04,8,1,true
          p,2024-01-05,16,1,true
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

  - name: a_figure_before_a_holiday_is_tested_against_the_next_trading_day
    description: >
      All markets are closed on the 2nd, whose FX move counts with the 3rd. Some are closed on the 4th, which is a
      holiday for the firm that skips it and not for the model. A loss that equals the VaR is no exception.
    model: int_backtest_observations
    given:
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,pnl,days,is_trading_day,is_partly_closed
          p,2024-01-01,0,1,true,false
          p,2024-01-02,-1,1,false,true
          p,2024-01-03,-2,1,true,false
          p,2024-01-04,-2,1,true,true
          p,2024-01-05,-8,1,true,false
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,confidence,horizon_days,date,var
          f,p,0.99,1,2024-01-01,2
          f,p,0.99,1,2024-01-03,2
          f,p,0.99,1,2024-01-05,2
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          model_id,portfolio_id,date,var
          m,p,2024-01-01,2
          m,p,2024-01-02,2
          m,p,2024-01-03,2
      - input: ref('risk_horizons')
        format: csv
        rows: |
          horizon_days
          1
    expect:
      format: csv
      rows: |
        source_id,date,outcome_date,outcome,is_exception
        f,2024-01-01,2024-01-03,-3,true
        f,2024-01-03,2024-01-05,-10,true
        m,2024-01-01,2024-01-03,-3,true
        m,2024-01-03,2024-01-04,-2,false
