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
        description: Value at risk in US dollars. A loss is positive.
      - name: expected_shortfall
        data_type: double
        description: The mean loss at or beyond the VaR. Null for a submitter.
      - name: stressed_var
        data_type: double
        description: The VaR of the worst 250-day window so far. Null for a submitter.
