models:
  - name: risk_backtests
    description: One row per model or submitter, portfolio, confidence, horizon and window.
    data_tests:
      - indexbook.well_formed:
          name: risk_backtests_is_well_formed
          arguments:
            key: [source_id, portfolio_id, confidence, horizon_days, window_name, first_date]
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
        description: The forecasts' confidence level.
      - name: horizon_days
        data_type: integer
        description: The forecasts' horizon.
      - name: window_name
        data_type: varchar
        description: "`all`; or, for one-day forecasts, `latest_250` and each `earlier_250` before it."
      - name: first_date
        data_type: date
        description: The date of the window's first forecast.
      - name: last_date
        data_type: date
        description: The date of its last forecast.
      - name: observations
        data_type: bigint
        description: Forecasts tested. Their periods do not overlap.
      - name: exceptions
        data_type: bigint
        description: Those whose loss was larger than the VaR.
      - name: expected_exceptions
        data_type: double
        description: Observations times one less the confidence.
      - name: kupiec_statistic
        data_type: double
        description: The likelihood ratio for the number of exceptions.
      - name: kupiec_p_value
        data_type: double
        description: Its p-value, with one degree of freedom.
      - name: christoffersen_statistic
        data_type: double
        description: The likelihood ratio for exceptions being independent of the one before.
      - name: christoffersen_p_value
        data_type: double
        description: Its p-value, with one degree of freedom.
      - name: conditional_coverage_p_value
        data_type: double
        description: The p-value of the two statistics together, with two degrees of freedom.
      - name: bias_statistic
        data_type: double
        description: The deviation of P&L over the volatility that the VaR implies. Above 1, risk was understated.
      - name: basel_zone
        data_type: varchar
        description: "`green`, `yellow` or `red`, for one-day 99% VaR over 250 days."
      - name: basel_add_on
        data_type: double
        description: The zone's addition to the capital multiplier.
