models:
  - name: derived_definitions
    description: >
      One row per derived index, with its rules after the defaults are applied. `indexes` has its first day.
    data_tests:
      - indexbook.well_formed:
          name: derived_definitions_is_well_formed
          arguments:
            key: [index_id]
    columns:
      - name: index_id
        data_type: varchar
        description: The derived index.
      - name: name
        data_type: varchar
        description: For display.
      - name: underlying_id
        data_type: varchar
        description: An index, parent, hedged index, blend or external series.
      - name: return_type
        data_type: varchar
        description: "The underlying's series that it follows. Default: net."
      - name: currency
        data_type: varchar
        description: "The underlying's level is converted to it each day. Default: the underlying's."
      - name: leverage
        data_type: double
        description: "A fixed exposure, which may be negative. Default: 1, or none with a volatility target."
      - name: volatility_target
        data_type: double
        description: A yearly volatility, which sets the exposure in place of leverage.
      - name: max_exposure
        data_type: double
        description: "The highest exposure that a volatility target may lead to. Default: 1.5."
      - name: volatility_days
        data_type: varchar
        description: "The windows in which volatility is measured, in returns, separated by spaces. Default: 20 60."
      - name: exposure_lag_days
        data_type: integer
        description: "Business days from the last return measured to the day on which the exposure applies. Default: 2."
      - name: funding
        data_type: varchar
        description: "Whether cash earns or costs the short rate. Default: total."
      - name: decrement
        data_type: double
        description: "The part of the level that is taken off each year, as for a fee. Default: 0."
      - name: decrement_points
        data_type: double
        description: "The index points that are taken off each year. Default: 0."
      - name: day_count
        data_type: double
        description: "The days in a year, for both decrements. Default: 365."
      - name: base_date
        data_type: date
        description: "Its first day. Default: the first day possible."
      - name: base_value
        data_type: double
        description: "Its first level. Default: 1000."
