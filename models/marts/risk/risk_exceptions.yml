models:
  - name: risk_exceptions
    description: >
      One row per backtested forecast whose loss was larger than its VaR. `risk_backtests` counts these rows.
    data_tests:
      - indexbook.well_formed:
          name: risk_exceptions_is_well_formed
          arguments:
            key: [source_id, portfolio_id, confidence, horizon_days, date]
    columns:
      - name: source_id
        data_type: varchar
        description: The public model or the submitter.
      - name: source_type
        data_type: varchar
        description: "`model` or `submitter`."
      - name: portfolio_id
        data_type: varchar
        description: The portfolio.
      - name: confidence
        data_type: double
        description: The forecast's confidence level.
      - name: horizon_days
        data_type: integer
        description: The forecast's horizon, in trading days.
      - name: date
        data_type: date
        description: The day of the loss, or the last day of a longer horizon.
      - name: forecast_date
        data_type: date
        description: The date of the forecast.
      - name: var
        data_type: double
        description: The forecast, in the base currency.
      - name: loss
        data_type: double
        description: The loss over the horizon, as a positive amount.
      - name: excess_loss
        data_type: double
        description: The loss less the VaR.

unit_tests:
  - name: an_exception_is_listed_under_the_day_of_its_loss
    description: >
      A loss of 5 is 3 above the VaR. The calm day has no row.
    model: risk_exceptions
    given:
      - input: ref('int_backtest_observations')
        format: csv
        rows: |
          date,outcome_date,var,outcome,is_exception
          2024-01-05,2024-01-09,2,-5,true
          2024-01-09,2024-01-10,2,-1,false
    expect:
      format: csv
      rows: |
        date,forecast_date,loss,excess_loss
        2024-01-09,2024-01-05,5,3
