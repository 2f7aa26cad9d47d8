models:
  - name: int_ewma_volatility
    description: >
      One row per portfolio, decay and day: the exponentially weighted volatility, with weights that sum to 1.

unit_tests:
  - name: ewma_weights_decay_by_the_day_and_sum_to_one
    description: >
      With a decay of 0.5, the second day's variance is (0.5 x 25 + 1) / 1.5 = 9, and the third's (0.25 x 25 + 0.5 x 1 +
      9) / 1.75 = 9. The mean is taken to be 0.
    model: int_ewma_volatility
    given:
      - input: ref('int_risk_periods')
        format: csv
        rows: |
          portfolio_id,date,daily_pnl,day_number,days
          p,2024-01-02,5,1,1
          p,2024-01-03,-1,2,1
          p,2024-01-04,3,3,1
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          decay
          0.5
    expect:
      format: csv
      rows: |
        date,volatility
        2024-01-02,5
        2024-01-03,3
        2024-01-04,3
