models:
  - name: int_compared_submissions
    description: One row per submission, with the obstacle to comparing it, if there is one.

unit_tests:
  - name: a_submission_is_compared_only_with_a_public_forecast_of_the_same_kind_and_day
    description: Only the first can be. 6 January is a Saturday, and the forecasts end on the 8th.
    model: int_compared_submissions
    given:
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,date,confidence,horizon_days
          a,p,2024-01-05,0.99,10
          b,p,2024-01-05,0.99,5
          c,p,2024-01-05,0.9,10
          d,p,2024-01-06,0.99,10
          e,p,2024-01-09,0.99,10
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,is_benchmark
          p,true
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          portfolio_id,date,var
          p,2024-01-05,1
          p,2024-01-08,1
      - input: ref('risk_horizons')
        format: csv
        rows: |
          horizon_days
          10
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          confidence
          0.99
    expect:
      format: csv
      rows: |
        submitter_id,obstacle
        a,
        b,the public models have no horizon of 5 days
        c,the public models have no confidence level of 0.9
        d,the day is not a business day
        e,"the public models have no forecast for that day, or see no risk"

  - name: an_own_book_needs_a_benchmark_figure_of_the_same_firm_and_day
    description: The firm a has one on 5 January only, and b has none.
    model: int_compared_submissions
    given:
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,date,confidence,horizon_days
          a,p,2024-01-05,0.99,10
          a,own,2024-01-05,0.99,10
          a,own,2024-01-08,0.99,10
          b,own,2024-01-05,0.99,10
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,is_benchmark
          p,true
      - input: ref('int_one_day_forecasts')
        format: csv
        rows: |
          portfolio_id,date,var
          p,2024-01-05,1
      - input: ref('risk_horizons')
        format: csv
        rows: |
          horizon_days
          10
      - input: ref('risk_confidence_levels')
        format: csv
        rows: |
          confidence
          0.99
    expect:
      format: csv
      rows: |
        submitter_id,date,is_benchmark,obstacle
        a,2024-01-05,true,
        a,2024-01-05,false,
        a,2024-01-08,false,"it is not a benchmark, and the firm has no benchmark figure on that day to restate it by"
        b,2024-01-05,false,"it is not a benchmark, and the firm has no benchmark figure on that day to restate it by"
