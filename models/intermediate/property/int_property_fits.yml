models:
  - name: int_property_fits
    description: >
      One row per country and quarter that has enough sales: the least-squares fit of price on valuation.

unit_tests:
  - name: the_plain_fit_is_least_squares_on_the_sales_of_this_quarter_and_the_one_before
    description: >
      Prices are 4 + 2 x valuation, off by 1, -1, 0 and 0. The residual variance is 2 / (4 - 2), and the slope's error
      the root of 1 / 64. Quarters 1 and 3 see only two usable sales.
    model: int_property_fits
    overrides:
      vars: {property_regression: plain, property_sales_window_quarters: 2, property_min_sales: 4}
    given:
      - input: ref('int_property_sales')
        format: csv
        rows: |
          country,sector,quarter,valuation,price,drop_reason
          DE,Office,1,8,21,
          DE,Office,1,16,36,
          DE,Retail,2,8,19,
          DE,Retail,2,16,36,
          DE,Retail,2,16,99,far_from_valuation
    expect:
      format: csv
      rows: |
        quarter,sales_used,intercept,slope,residual_variance,slope_standard_error
        2,4,4,2,1,0.125

  - name: the_log_fit_has_one_slope_and_an_intercept_for_each_sector
    description: >
      Offices sell at twice the square of their valuation, and shops at half of it. The intercepts, ln 2 and -ln 2, have
      a mean of 0. With one intercept for both, the slope would be 1.
    model: int_property_fits
    overrides:
      vars: {property_regression: log, property_sales_window_quarters: 1, property_min_sales: 4}
    given:
      - input: ref('int_property_sales')
        format: csv
        rows: |
          country,sector,quarter,valuation,price
          DE,Office,1,0.5,0.5
          DE,Office,1,1,2
          DE,Retail,1,1,0.5
          DE,Retail,1,2,2
    expect:
      format: csv
      rows: |
        slope,intercept,r_squared
        2,0,1

  - name: equal_valuations_give_prices_in_proportion_and_too_few_sales_give_no_fit
    description: In DE the slope is (8 + 10 + 12 + 10) / 32. FR has one sale too few.
    model: int_property_fits
    overrides:
      vars: {property_regression: plain, property_sales_window_quarters: 1, property_min_sales: 4}
    given:
      - input: ref('int_property_sales')
        format: csv
        rows: |
          country,quarter,valuation,price
          DE,1,8,8
          DE,1,8,10
          DE,1,8,12
          DE,1,8,10
          FR,1,8,8
          FR,1,8,10
          FR,1,8,12
    expect:
      format: csv
      rows: |
        country,slope,intercept
        DE,1.25,0
