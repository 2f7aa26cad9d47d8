models:
  - name: risk_forecasts
    description: One row per model or submitter, portfolio, date, confidence and horizon.
    data_tests:
      - indexbook.well_formed:
          name: risk_forecasts_is_well_formed
          arguments:
            key: [source_id, portfolio_id, date, confidence, horizon_days]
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
      - name: date
        data_type: date
        description: It uses P&L up to this day, and is for the days after it.
      - name: confidence
        data_type: double
        description: The chance that the loss stays within the VaR.
      - name: horizon_days
        data_type: integer
        description: In business days.
      - name: var
        data_type: double
        description: Value at risk in the base currency. A loss is positive.
      - name: expected_shortfall
        data_type: double
        description: The mean loss at or beyond the VaR. Null for a submitter.
      - name: stressed_var
        data_type: double
        description: The VaR of the worst 250-day window so far. For a submitter, what it reported, if anything.

unit_tests:
  - name: a_models_forecast_grows_with_the_root_of_time_and_a_submission_stays_as_reported
    description: Over 16 days each figure is 4 times that for one day.
    model: risk_forecasts
    given:
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          model_id,var,expected_shortfall,stressed_var
          m,2,3,5
      - input: ref('risk_horizons')
        format: csv
        rows: |
          horizon_days
          1
          16
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id,horizon_days,var
          f,9,7
    expect:
      format: csv
      rows: |
        source_id,source_type,horizon_days,var,expected_shortfall,stressed_var
        m,model,1,2,3,5
        m,model,16,8,12,20
        f,submitter,9,7,,
