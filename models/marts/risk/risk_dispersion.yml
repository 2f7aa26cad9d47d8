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
