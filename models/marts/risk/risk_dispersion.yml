models:
  - name: risk_dispersion
    description: >
      One row per benchmark, date, confidence, horizon and source. It covers ten days at 99%, and any other basis
      that a firm reported on that day.
    data_tests:
      - indexbook.well_formed:
          name: risk_dispersion_is_well_formed
          arguments:
            key: [portfolio_id, date, confidence, horizon_days, source_id]
    columns:
      - name: portfolio_id
        data_type: varchar
        description: The benchmark.
      - name: date
        data_type: date
        description: The forecasts' date.
      - name: confidence
        data_type: double
        description: Their confidence level.
      - name: horizon_days
        data_type: integer
        description: Their horizon.
      - name: source_count
        data_type: bigint
        description: The models and submitters with a figure.
      - name: minimum_var
        data_type: double
        description: The lowest of their figures.
      - name: median_var
        data_type: double
        description: The median of their figures.
      - name: maximum_var
        data_type: double
        description: The highest of their figures.
      - name: coefficient_of_variation
        data_type: double
        description: Their sample standard deviation over their mean.
      - name: source_id
        data_type: varchar
        description: One of those models or submitters.
      - name: source_type
        data_type: varchar
        description: "`model` or `submitter`."
      - name: var
        data_type: double
        description: Its own figure.
      - name: ratio_to_median
        data_type: double
        description: Its figure over the median.

unit_tests:
  - name: the_spread_is_over_models_and_firms_together_at_the_horizon_that_a_firm_reported
    description: >
      Over 4 days the models give 2 and 4, beside the firm's 6. The mean is 4 and the sample deviation 2. A figure with
      an obstacle, and an own book, are left out.
    model: risk_dispersion
    given:
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          model_id,portfolio_id,date,confidence,var
          m,p,2024-01-05,0.95,1
          n,p,2024-01-05,0.95,2
      - input: ref('int_compared_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,date,confidence,horizon_days,var,is_benchmark,obstacle
          f,p,2024-01-05,0.95,4,6,true,
          g,p,2024-01-05,0.95,4,99,true,any
          f,own,2024-01-05,0.95,4,99,false,
      - {input: ref('int_risk_portfolios'), rows: []}
    expect:
      format: csv
      rows: |
        source_id,source_count,minimum_var,median_var,maximum_var,coefficient_of_variation,ratio_to_median
        m,3,2,4,6,0.5,0.5
        n,3,2,4,6,0.5,1
        f,3,2,4,6,0.5,1.5

  - name: each_benchmark_is_compared_at_ten_days_and_99_percent_by_its_median
    description: The median of 1, 2 and 8 is 2. No firm reported at 95%, and the portfolio q is no benchmark.
    model: risk_dispersion
    given:
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          model_id,portfolio_id,date,confidence,var
          l,p,2024-01-05,0.99,1
          m,p,2024-01-05,0.99,2
          n,p,2024-01-05,0.99,8
          m,p,2024-01-05,0.95,1
          m,q,2024-01-05,0.99,1
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,is_benchmark
          p,true
          q,false
      - {input: ref('int_compared_submissions'), rows: []}
    expect:
      format: csv
      rows: |
        source_id,confidence,horizon_days,ratio_to_median
        l,0.99,10,0.5
        m,0.99,10,1
        n,0.99,10,4
