models:
  - name: int_volatility
    description: >
      One row per data date and security with enough weekly returns that vary: the risk that momentum is divided by.
    columns:
      - name: volatility
        description: The sample standard deviation of weekly returns, times the square root of 52.
      - name: volatility_3y
        description: The same without the weeks of a suspension, and null if too few are left.

unit_tests:
  - name: volatility_needs_enough_varying_returns_in_its_window
    description: >
      0, 0.5, 1 deviate by 0.5, and 0.5 x sqrt(52) = sqrt(13). 2 is a week short; 3 never varies. 4 resumes from a
      suspension in the first of its weeks, which leaves too few for the descriptor. 1 resumed the week before.
    model: int_volatility
    overrides:
      vars: {volatility_weeks: 3, volatility_min_weeks: 3}
    given:
      - input: ref('int_weekly_returns')
        format: csv
        rows: |
          security_key,week_end,weekly_return
          1,2024-04-26,0
          1,2024-04-19,0.5
          1,2024-04-12,1
          1,2024-04-05,9
          2,2024-04-26,0
          2,2024-04-19,0.5
          3,2024-04-26,0.1
          3,2024-04-19,0.1
          3,2024-04-12,0.1
          4,2024-04-26,0
          4,2024-04-19,0.5
          4,2024-04-12,1
      - input: ref('int_equal_close_runs')
        format: csv
        rows: |
          security_key,last_true_date,known_date,resumed_date
          1,2024-03-01,2024-03-14,2024-04-05
          4,2024-03-01,2024-03-14,2024-04-08
      - input: ref('int_review_weeks')
        format: csv
        rows: |
          data_date,week_end,weeks_back
          2024-05-31,2024-04-26,0
          2024-05-31,2024-04-19,1
          2024-05-31,2024-04-12,2
          2024-05-31,2024-04-05,3
    expect:
      format: csv
      rows: |
        security_key,volatility,volatility_3y
        1,3.605551275463989,3.605551275463989
        4,3.605551275463989,
