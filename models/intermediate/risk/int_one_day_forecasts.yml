models:
  - name: int_one_day_forecasts
    description: One row per public model, portfolio, day and confidence, with the stressed VaR.

unit_tests:
  - name: stressed_var_is_the_highest_var_so_far_of_the_models_own_family
    description: >
      On 3 January the worst historical window so far has 8, and the worst normal one 6. The 16 of the next day is not
      known yet, and a window of another length does not count.
    model: int_one_day_forecasts
    overrides:
      vars: {risk_stress_days: 2}
    given:
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          model_id,method,window_days,decay
          filtered,filtered_historical,2,0.5
          long,historical,4,
          ewma,ewma,2,0.5
      - input: ref('int_historical_var')
        format: csv
        rows: |
          portfolio_id,confidence,method,window_days,decay,date,var
          p,0.5,historical,2,,2024-01-02,8
          p,0.5,historical,2,,2024-01-03,4
          p,0.5,historical,2,,2024-01-04,16
          p,0.5,historical,4,,2024-01-03,9
          p,0.5,filtered_historical,2,0.5,2024-01-03,1
      - input: ref('int_normal_var')
        format: csv
        rows: |
          portfolio_id,confidence,method,window_days,decay,date,var
          p,0.5,normal,2,,2024-01-02,6
          p,0.5,normal,2,,2024-01-03,5
          p,0.5,ewma,2,0.5,2024-01-03,2
          p,0.5,ewma,2,0.75,2024-01-03,3
    expect:
      format: csv
      rows: |
        model_id,var,stressed_var
        filtered,1,8
        long,9,8
        ewma,2,6
