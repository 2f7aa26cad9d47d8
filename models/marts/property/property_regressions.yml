models:
  - name: property_regressions
    description: "One row per country and quarter: the fit of sale prices on earlier valuations."
    data_tests:
      - indexbook.well_formed:
          name: property_regressions_is_well_formed
          arguments:
            key: [country, quarter_end]
    columns:
      - name: country
        data_type: varchar
        description: ISO 3166 alpha-2 code.
      - name: quarter_end
        data_type: date
        description: The fit uses the sales of this quarter and the one before.
      - name: form
        data_type: varchar
        description: "`log` or `plain`."
      - name: status
        data_type: varchar
        description: "`fitted`, `too_few_sales` or `sales_too_alike`."
      - name: is_suppressed
        data_type: boolean
        description: Whether the fit is withheld, because the country's premium is.
      - name: slope
        data_type: double
        description: The coefficient of the valuation, or of its logarithm.
      - name: intercept
        data_type: double
        description: The intercept. In the log form, the sectors' intercepts averaged over the sales.
      - name: sector_intercepts
        data_type: varchar
        description: Each sector's intercept, as JSON. Null if a sector has too few sales to show.
      - name: standard_error
        data_type: double
        description: The standard error of the regression, s.
      - name: slope_standard_error
        data_type: double
        description: The standard error of the slope. Null where the valuations are all equal, and the slope is assumed.
      - name: r_squared
        data_type: double
        description: The part of the variance of prices, or of their logarithms, that the fit explains.
      - name: sales_used
        data_type: bigint
        description: Sales in the fit.
      - name: sales_dropped
        data_type: bigint
        description: Sales of those quarters with no usable valuation, or a price too far from it.
