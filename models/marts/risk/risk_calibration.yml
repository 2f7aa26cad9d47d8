models:
  - name: risk_calibration
    description: >
      One row per submitter, date and figure for an own book, or one row with no book where it gave none that day.
    data_tests:
      - indexbook.well_formed:
          name: risk_calibration_is_well_formed
          arguments:
            key: [submitter_id, date, portfolio_id, confidence, horizon_days]
            may_be_null: [portfolio_id, confidence, horizon_days]
    columns:
      - name: submitter_id
        data_type: varchar
        description: The firm.
      - name: date
        data_type: date
        description: The figures' date.
      - name: benchmark_count
        data_type: bigint
        description: The benchmarks that it gave a comparable figure for.
      - name: calibration
        data_type: double
        description: The geometric mean of its ratios to the median. Below 1, it reports less risk than the others.
      - name: portfolio_id
        data_type: varchar
        description: Its own book.
      - name: confidence
        data_type: double
        description: The confidence level of that book's figure.
      - name: horizon_days
        data_type: integer
        description: The horizon of that book's figure.
      - name: reported_var
        data_type: double
        description: That book's VaR as reported.
      - name: restated_var
        data_type: double
        description: "The reported VaR over the calibration: the same book on the common scale."

unit_tests:
  - name: a_fall_that_comes_from_the_model_leaves_the_restated_var_as_it_was
    description: The firm halves its figures for the benchmark and for its own book, so 50 / 0.5 is still 100.
    model: risk_calibration
    given:
      - input: ref('int_calibrations')
        format: csv
        rows: |
          source_id,source_type,date,calibration
          f,submitter,2024-01-05,1
          f,submitter,2024-01-08,0.5
          m,model,2024-01-08,1
      - input: ref('int_compared_submissions')
        format: csv
        rows: |
          submitter_id,date,is_benchmark,var
          f,2024-01-05,false,100
          f,2024-01-08,false,50
          f,2024-01-08,true,7
    expect:
      format: csv
      rows: |
        date,calibration,reported_var,restated_var
        2024-01-05,1,100,100
        2024-01-08,0.5,50,100
