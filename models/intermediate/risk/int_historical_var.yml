models:
  - name: int_historical_var
    description: One row per portfolio, day, historical window and confidence, once the window is full.

unit_tests:
  - name: historical_var_is_the_interpolated_loss_quantile_of_a_full_window
    description: >
      Of five losses, the 62.5% quantile is halfway between the second and third worst, 4 and 2. The shortfall is the
      mean of 8 and 4. The first four days have no forecast.
    model: int_historical_var
    overrides:
      vars: {risk_stress_days: 5}
    given:
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,daily_pnl,day_number,days
          p,2024-01-01,-2,1,1
          p,2024-01-02,-8,2,1
          p,2024-01-03,1,3,1
          p,2024-01-04,-4,4,1
          p,2024-01-05,3,5,1
      - input: ref('risk_confidence_levels')
        rows: [{confidence: 0.625}]
      - input: ref('int_ewma_volatility')
        rows: []
      - input: ref('stg_risk_models')
        rows: []
    expect:
      rows: [{date: 2024-01-05, var: 3, expected_shortfall: 6}]

  - name: filtered_losses_are_divided_by_their_days_forecast_and_scaled_by_todays_volatility
    description: >
      The losses are 6 / 2 and 4 / 4. Their median, 2, and the worse of them, 3, are multiplied by 8. A window of two
      days needs four, since the volatility needs two first.
    model: int_historical_var
    given:
      - input: ref('int_ewma_volatility')
        format: csv
        rows: |
          decay,day_number,date,daily_pnl,volatility
          0.5,1,2024-01-02,-99,1
          0.5,2,2024-01-03,-99,2
          0.5,3,2024-01-04,-6,4
          0.5,4,2024-01-05,-4,8
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          method,window_days,decay
          filtered_historical,2,0.5
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          confidence
          0.5
      - {input: ref('int_risk_periods'), rows: []}
    expect:
      format: csv
      rows: |
        date,var,expected_shortfall
        2024-01-05,16,24

  - name: a_loss_leaves_the_historical_window_after_its_length
    description: The medians of 8 and 2, and then of 2 and 4.
    model: int_historical_var
    overrides:
      vars: {risk_stress_days: 250}
    given:
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,daily_pnl,day_number,days
          p,2024-01-02,-8,1,1
          p,2024-01-03,-2,2,1
          p,2024-01-04,-4,3,1
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          method,window_days
          historical,2
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          confidence
          0.5
      - {input: ref('int_ewma_volatility'), rows: []}
    expect:
      format: csv
      rows: |
        date,var,expected_shortfall
        2024-01-03,5,8
        2024-01-04,3,4
