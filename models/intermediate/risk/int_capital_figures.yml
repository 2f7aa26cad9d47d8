models:
  - name: int_capital_figures
    description: >
      One row per model or submitter, portfolio and day: ten-day 99% VaR and stressed VaR with their means, as stated
      and as calibrated.

unit_tests:
  - name: capital_figures_are_scaled_to_one_horizon_and_restated_day_by_day
    description: >
      The horizon is 4 days here and the mean is over 2. The one-day figure of the 2nd is doubled, and that of the 3rd
      gives way to the four-day one. The firm halves its model on the 4th, which leaves the calibrated mean as it was.
      The stressed VaR of the 2nd is too old by then.
    model: int_capital_figures
    overrides:
      vars: {capital_horizon_days: 4, capital_mean_days: 2}
    given:
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,date,confidence,horizon_days,var,stressed_var
          f,p,2024-01-02,0.99,1,4,6
          f,p,2024-01-03,0.99,1,99,
          f,p,2024-01-03,0.99,4,8,
          f,p,2024-01-04,0.99,4,4,
          f,p,2024-01-05,0.95,4,99,
      - input: ref('int_calibrations')
        format: csv
        rows: |
          source_id,date,calibration
          f,2024-01-03,1
          f,2024-01-04,0.5
      - {input: ref('int_one_day_forecasts'), rows: []}
    expect:
      format: csv
      rows: |
        date,var,mean_var,stressed_var,calibration,mean_calibrated_var
        2024-01-02,8,,12,,
        2024-01-03,8,8,12,1,8
        2024-01-04,4,6,,0.5,8
