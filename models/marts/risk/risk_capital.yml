models:
  - name: risk_capital
    description: >
      One row per model or submitter, portfolio and day with a 99% VaR: Basel's capital charge for market risk, in the
      base currency, as reported and as calibrated.
    data_tests:
      - indexbook.well_formed:
          name: risk_capital_is_well_formed
          arguments:
            key: [source_id, portfolio_id, date]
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
        description: It uses figures and outcomes up to this day.
      - name: stated_horizon_days
        data_type: integer
        description: The horizon of the day's own figure, which is scaled to ten days by the square root of time.
      - name: var
        data_type: double
        description: Ten-day 99% VaR.
      - name: mean_var
        data_type: double
        description: Its mean over 60 days. Null until the figures go back that far.
      - name: stressed_var
        data_type: double
        description: The latest ten-day 99% stressed VaR of those days.
      - name: mean_stressed_var
        data_type: double
        description: Its mean over them.
      - name: figures_in_mean
        data_type: bigint
        description: The figures in the mean of VaR. A firm that reports monthly has about 3.
      - name: backtest_days
        data_type: bigint
        description: The one-day 99% forecasts behind the add-on, at most 250.
      - name: exceptions
        data_type: bigint
        description: The exceptions among them. Null with no backtest.
      - name: add_on
        data_type: double
        description: What the Basel zone adds to the multiplier. Null with no backtest.
      - name: multiplier
        data_type: double
        description: 3 plus the add-on, or 3 with no backtest.
      - name: var_charge
        data_type: double
        description: The higher of VaR and the multiplier times its mean.
      - name: stressed_var_charge
        data_type: double
        description: The same for stressed VaR.
      - name: capital_charge
        data_type: double
        description: The sum of the two. Null if either is.
      - name: risk_weighted_assets
        data_type: double
        description: 12.5 times the capital charge.
      - name: calibration
        data_type: double
        description: The source's latest VaR on the benchmarks, as a share of the median.
      - name: calibration_date
        data_type: date
        description: The day of that calibration.
      - name: calibrated_var_charge
        data_type: double
        description: The VaR charge, with each day's figure divided by that day's calibration.
      - name: calibrated_capital_charge
        data_type: double
        description: The capital charge, restated in the same way.
      - name: calibrated_risk_weighted_assets
        data_type: double
        description: 12.5 times the calibrated charge.
      - name: missing
        data_type: varchar
        description: "What the row lacks, if anything: `history`, `stressed_var`, `backtest`, `full_backtest` or `calibration`."

unit_tests:
  - name: capital_is_the_higher_of_the_latest_figure_and_a_multiple_of_its_mean
    description: >
      An exception on the 3rd raises the multiplier from that day on. On the 2nd the charge is 3 x 2 + 40, and on the
      3rd it is 20 + 3.5 x 4. Risk-weighted assets are 12.5 times that. The calibrated figures are twice as large.
    model: risk_capital
    given:
      - input: ref('int_capital_figures')
        format: csv
        rows: |
          source_id,portfolio_id,date,var,mean_var,stressed_var,mean_stressed_var,calibration,calibrated_var,mean_calibrated_var,calibrated_stressed_var,mean_calibrated_stressed_var
          f,p,2024-01-02,1,2,40,4,0.5,2,4,80,8
          f,p,2024-01-03,20,2,4,4,0.5,40,4,8,8
      - input: ref('int_backtest_observations')
        format: csv
        rows: |
          source_id,portfolio_id,confidence,horizon_days,date,outcome_date,is_exception
          f,p,0.99,1,2024-01-01,2024-01-02,false
          f,p,0.99,1,2024-01-02,2024-01-03,true
          f,p,0.95,1,2024-01-01,2024-01-02,true
      - input: ref('basel_zones')
        format: csv
        rows: |
          fewest_exceptions,add_on
          0,0
          1,0.5
    expect:
      format: csv
      rows: |
        multiplier,capital_charge,risk_weighted_assets,calibrated_capital_charge,missing
        3,46,575,92,full_backtest
        3.5,34,425,68,full_backtest

  - name: what_capital_lacks_is_named_and_not_taken_as_zero
    description: >
      With no stressed VaR there is a VaR charge and no total. With no mean there is no charge at all.
    model: risk_capital
    given:
      - input: ref('int_capital_figures')
        format: csv
        rows: |
          source_id,portfolio_id,date,var,mean_var,stressed_var
          f,p,2024-01-02,1,2,
          g,p,2024-01-02,1,,4
      - {input: ref('int_backtest_observations'), rows: []}
      - {input: ref('basel_zones'), rows: []}
    expect:
      format: csv
      rows: |
        source_id,add_on,var_charge,capital_charge,missing
        f,,6,,"stressed_var, backtest, calibration"
        g,,,,"history, backtest, calibration"
