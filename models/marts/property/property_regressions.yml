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

unit_tests:
  - name: each_quarter_counts_the_sales_of_its_window_and_says_why_it_has_no_fit
    description: The sales count in their own quarter and in the next. The standard error is the root of 4.
    model: property_regressions
    overrides:
      vars: {property_sales_window_quarters: 2, property_min_sales: 2}
    given:
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,first_quarter,last_active_quarter
          DE,8096,8098
      - input: ref('int_property_sales')
        format: csv
        rows: |
          country,quarter,price,drop_reason
          DE,8096,1,
          DE,8096,1,
          DE,8096,1,no_valuation
          DE,8097,1,
      - input: ref('int_property_fits')
        format: csv
        rows: |
          country,quarter,slope,residual_variance
          DE,8097,2,4
      - {input: ref('int_property_suppressions'), rows: []}
    expect:
      format: csv
      rows: |
        quarter_end,status,sales_used,sales_dropped,slope,standard_error
        2024-03-31,sales_too_alike,2,1,,
        2024-06-30,fitted,3,1,2,2
        2024-09-30,too_few_sales,1,0,,

  - name: a_fit_is_withheld_with_its_premium_and_sector_intercepts_need_enough_sales_in_each_sector
    description: The country's premium is suppressed in the first quarter. One sector has only 4 sales in the second.
    model: property_regressions
    overrides:
      vars: {property_min_assets: 5}
    given:
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,first_quarter,last_active_quarter
          DE,8096,8098
      - input: ref('int_property_fits')
        format: csv
        rows: |
          country,quarter,slope,sector_intercepts,fewest_sector_sales
          DE,8096,2,{Office=0.5},5
          DE,8097,2,{Office=0.5},4
          DE,8098,2,{Office=0.5},5
      - input: ref('int_property_suppressions')
        format: csv
        rows: |
          country,quarter,indicator,sector
          DE,8096,tli,All
          DE,8098,tli,Hotel
      - {input: ref('int_property_sales'), rows: []}
    expect:
      format: csv
      rows: |
        quarter_end,is_suppressed,slope,sector_intercepts
        2024-03-31,true,,
        2024-06-30,false,2,
        2024-09-30,false,2,"{""Office"":0.5}"
