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
        description: The forecasts' horizon, in trading days.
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
        description: "Those whose loss was larger than the VaR. `risk_exceptions` lists them."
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

unit_tests:
  - name: kupiecs_statistic_compares_the_exceptions_with_those_promised
    description: >
      At 75%, 4 exceptions in 4 give 2 x 4 x ln(4 / 1). At 50%, none in 4 give 2 x 4 x ln(4 / 2). One in 4 at 75% is as
      promised. The figures are 16 ln 2 and 8 ln 2 to the last digit.
    model: risk_backtests
    given:
      - input: ref('int_backtest_counts')
        format: csv
        rows: |
          source_id,confidence,observations,exceptions
          many,0.75,4,4
          none,0.5,4,0
          fair,0.75,4,1
      - {input: ref('stg_risk_models'), rows: []}
      - {input: ref('risk_confidence_levels'), rows: []}
      - {input: ref('basel_zones'), rows: []}
    expect:
      format: csv
      rows: |
        source_id,expected_exceptions,kupiec_statistic
        many,1,11.090354888959125
        none,2,5.545177444479562
        fair,1,0

  - name: christoffersens_statistic_asks_whether_an_exception_changes_the_chance_of_the_next
    description: >
      Days that alternate have 2 of each change where 1 is expected, which gives 2 x (2 ln 2 + 2 ln 2). With one of each
      kind of pair it is 0.
    model: risk_backtests
    given:
      - input: ref('int_backtest_counts')
        format: csv
        rows: |
          source_id,observations,calm_calm,calm_hit,hit_calm,hit_hit
          alternating,5,0,2,2,0
          independent,5,1,1,1,1
      - {input: ref('stg_risk_models'), rows: []}
      - {input: ref('risk_confidence_levels'), rows: []}
      - {input: ref('basel_zones'), rows: []}
    expect:
      format: csv
      rows: |
        source_id,christoffersen_statistic
        alternating,5.545177444479562
        independent,0

  - name: conditional_coverage_has_two_degrees_of_freedom
    description: >
      Two exceptions in two at 50% give Kupiec's 4 ln 2. Christoffersen's is 0, with a p-value of 1. With two degrees of
      freedom, their sum has the p-value exp(-4 ln 2 / 2).
    model: risk_backtests
    given:
      - input: ref('int_backtest_counts')
        format: csv
        rows: |
          source_id,confidence,observations,exceptions,calm_calm,calm_hit,hit_calm,hit_hit
          many,0.5,2,2,0,0,0,1
      - {input: ref('stg_risk_models'), rows: []}
      - {input: ref('risk_confidence_levels'), rows: []}
      - {input: ref('basel_zones'), rows: []}
    expect:
      format: csv
      rows: |
        christoffersen_p_value,conditional_coverage_p_value
        1,0.25

  - name: the_bias_statistic_measures_pnl_in_the_volatility_that_the_var_implies
    description: The VaR is 2 volatilities, so a deviation of 0.75 VaRs is one of 1.5 volatilities.
    model: risk_backtests
    given:
      - input: ref('int_backtest_counts')
        format: csv
        rows: |
          source_id,confidence,outcome_over_var_deviation
          m,0.99,0.75
          f,0.99,0.5
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          model_id
          m
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          confidence,normal_var
          0.95,1
          0.99,2
      - {input: ref('basel_zones'), rows: []}
    expect:
      format: csv
      rows: |
        source_id,source_type,bias_statistic
        m,model,1.5
        f,submitter,1

  - name: a_basel_zone_is_given_only_for_250_days_at_99_percent
    description: >
      Yellow starts at 5 exceptions and red at 10. The whole history and other confidence levels have no zone.
    model: risk_backtests
    given:
      - input: ref('int_backtest_counts')
        format: csv
        rows: |
          confidence,windows_back,exceptions
          0.99,0,4
          0.99,1,5
          0.99,2,12
          0.99,,6
          0.95,0,7
      - input: ref('basel_zones')
        format: csv
        rows: |
          fewest_exceptions,zone,add_on
          0,green,0
          5,yellow,0.5
          10,red,1
      - {input: ref('stg_risk_models'), rows: []}
      - {input: ref('risk_confidence_levels'), rows: []}
    expect:
      format: csv
      rows: |
        exceptions,window_name,basel_zone,basel_add_on
        4,latest_250,green,0
        5,earlier_250,yellow,0.5
        12,earlier_250,red,1
        6,all,,
        7,latest_250,,
