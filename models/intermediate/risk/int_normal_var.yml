models:
  - name: int_normal_var
    description: One row per portfolio, day, normal or ewma window and confidence, once there is enough history.

unit_tests:
  - name: normal_var_is_a_multiple_of_the_root_mean_square_of_a_full_window
    description: >
      (1 + 49) / 2 is 5 squared, and (49 + 289) / 2 is 13 squared. The multiples are 2 for VaR and 3 for the shortfall.
    model: int_normal_var
    overrides:
      vars: {risk_stress_days: 250}
    given:
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,daily_pnl,day_number,days
          p,2024-01-02,1,1,1
          p,2024-01-03,7,2,1
          p,2024-01-04,-17,3,1
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          method,window_days
          normal,2
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          normal_var,normal_shortfall
          2,3
      - {input: ref('int_ewma_volatility'), rows: []}
    expect:
      format: csv
      rows: |
        date,var,expected_shortfall
        2024-01-03,10,15
        2024-01-04,26,39

  - name: ewma_var_takes_the_volatility_of_its_own_decay_once_its_window_is_full
    description: 4 x 2 and 4 x 3, on the second day only.
    model: int_normal_var
    given:
      - input: ref('int_ewma_volatility')
        format: csv
        rows: |
          decay,day_number,date,volatility
          0.5,1,2024-01-02,8
          0.5,2,2024-01-03,4
          0.75,2,2024-01-03,6
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          method,window_days,decay
          ewma,2,0.5
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          normal_var,normal_shortfall
          2,3
      - {input: ref('int_risk_periods'), rows: []}
    expect:
      format: csv
      rows: |
        date,var,expected_shortfall
        2024-01-03,8,12
