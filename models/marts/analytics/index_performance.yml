models:
  - name: index_performance
    config: {meta: {scope: index}}
    description: >
      One row per index, parent or blend, return type and period that its history covers. Figures against the parent
      are null for a parent.
    data_tests:
      - indexbook.well_formed:
          name: index_performance_is_well_formed
          arguments:
            key: [index_id, return_type, period]
          config: {meta: {scope: index}}
    columns: &columns
      - name: index_id
        data_type: varchar
        description: The index, parent or blend.
      - name: return_type
        data_type: varchar
        description: "{{ doc('return_type') }}"
      - name: period
        data_type: varchar
        description: "`ytd`, `1y`, `3y`, `5y`, `10y` or `inception`."
      - name: currency
        data_type: varchar
        description: The currency of the figures. In `index_performance` it is the index's own.
      - name: start_date
        data_type: date
        description: The close that the period starts from.
      - name: end_date
        data_type: date
        description: The last day with a level.
      - name: total_return
        data_type: double
        description: The return over the whole period.
      - name: parent_total_return
        data_type: double
        description: The parent's, over the same days.
      - name: annualized_return
        data_type: double
        description: The annualized return. It is also given for a shorter period, which is_under_a_year marks.
      - name: parent_annualized_return
        data_type: double
        description: The parent's, over the same days.
      - name: annualized_volatility
        data_type: double
        description: The annualized sample deviation of returns. See return_frequency.
      - name: parent_annualized_volatility
        data_type: double
        description: The parent's, over the same days.
      - name: sharpe_ratio
        data_type: double
        description: The mean return above the short rate divided by its deviation, annualized.
      - name: beta
        data_type: double
        description: Slope of returns on the parent's.
      - name: tracking_error
        data_type: double
        description: The annualized sample deviation of active returns.
      - name: information_ratio
        data_type: double
        description: The mean active return divided by its deviation, annualized.
      - name: upside_capture
        data_type: double
        description: Annualized return over the parent's, in whole months when the parent rose.
      - name: downside_capture
        data_type: double
        description: The same, in months when the parent fell.
      - name: max_drawdown
        data_type: double
        description: The deepest fall from a peak, as a negative fraction.
      - name: max_drawdown_months
        data_type: double
        description: Its length from peak to trough.
      - name: drawdown_peak_date
        data_type: date
        description: The day of that peak.
      - name: drawdown_trough_date
        data_type: date
        description: The day of that trough.
      - name: annual_turnover
        data_type: double
        description: One-way turnover of the final reviews in the period, per year.
      - name: annual_total_turnover
        data_type: double
        description: The same with every exit counted too, on a review date or between reviews.
      - name: is_under_a_year
        data_type: boolean
        description: Whether the period is shorter than 52 weeks. If so, show total_return and not annualized_return.
      - name: return_frequency
        data_type: varchar
        description: >
          The returns that the risk figures are from: `daily`, or `weekly`, `monthly`, `quarterly` or `irregular` where
          the levels rest on such a series.
      - name: monthly_upside_capture
        data_type: double
        description: The geometric mean monthly return over the parent's, in whole months when the parent rose.
      - name: monthly_downside_capture
        data_type: double
        description: The same, in months when the parent fell.
      - name: volatility_from_weeks
        data_type: double
        description: Annualized volatility of the whole weeks, from Friday to Friday.
      - name: volatility_from_months
        data_type: double
        description: Annualized volatility of the whole calendar months.
      - name: beta_from_weeks
        data_type: double
        description: Slope of those weekly returns on the parent's.
      - name: beta_from_months
        data_type: double
        description: Slope of those monthly returns on the parent's.
      - name: annual_cost
        data_type: double
        description: The estimated cost of the final reviews in the period, per year, from `review_costs`.

  - name: index_performance_by_currency
    config: {meta: {scope: index}}
    description: >
      The rows of `index_performance`, and the same figures in `LOCAL` and in each of `level_currencies`. A blend has no
      `LOCAL` rows, and a hedged or derived index has only its own currency.
    data_tests:
      - indexbook.well_formed:
          name: index_performance_by_currency_is_well_formed
          arguments:
            key: [index_id, currency, return_type, period]
          config: {meta: {scope: index}}
    columns: *columns

unit_tests:
  - name: a_total_return_compounds_the_days_after_the_start_and_is_annualized_over_any_length
    description: >
      Over 2 years, 1.5 x 1.5 = 2.25 is 50% a year, and the parent's 1.25 x 1.25 is 25%. Over half a year, 1.5 is 1.5 x
      1.5 - 1 a year.
    model: index_performance_by_currency
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,years,currency
          a,inception,2024-01-01,2,USD
          a,ytd,2024-01-02,0.5,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,parent_level,daily_return,parent_return,currency
          a,2024-01-01,1,,,USD
          a,2024-01-02,1,0.5,0.25,USD
          a,2024-01-03,1,0.5,0.25,USD
      - {input: ref('int_monthly_returns'), rows: []}
      - {input: ref('int_drawdowns'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('int_turnovers'), rows: []}
    expect:
      format: csv
      rows: |
        period,total_return,annualized_return,parent_total_return,parent_annualized_return
        inception,1.25,0.5,0.5625,0.25
        ytd,0.5,1.25,0.25,0.5625

  - name: volatility_and_the_sharpe_ratio_take_the_sample_deviation_and_the_root_of_a_years_days
    description: >
      The returns have a mean of 0.5 and a deviation of 0.25. With 16 days a year, volatility is 0.25 x 4 and the Sharpe
      ratio (0.5 - 0.125) / 0.25 x 4.
    model: index_performance_by_currency
    overrides:
      vars: {business_days_per_year: 16}
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,currency
          a,1y,2024-01-01,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,daily_return,cash_return,currency
          a,2024-01-02,0.25,0.125,USD
          a,2024-01-03,0.75,0.125,USD
          a,2024-01-04,0.5,0.125,USD
      - {input: ref('int_monthly_returns'), rows: []}
      - {input: ref('int_drawdowns'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('int_turnovers'), rows: []}
    expect:
      format: csv
      rows: |
        annualized_volatility,sharpe_ratio
        1,6

  - name: beta_is_the_slope_on_the_parent_and_tracking_error_the_deviation_of_the_difference
    description: >
      The index makes 4 times the parent's return. The differences, 0.375, 1.125 and 0.75, have a mean of 0.75 and a
      deviation of 0.375. With 16 days a year, that gives 0.375 x 4 and 0.75 / 0.375 x 4.
    model: index_performance_by_currency
    overrides:
      vars: {business_days_per_year: 16}
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,currency
          a,1y,2024-01-01,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,parent_level,daily_return,parent_return,currency
          a,2024-01-01,1,,,USD
          a,2024-01-02,1,0.5,0.125,USD
          a,2024-01-03,1,1.5,0.375,USD
          a,2024-01-04,1,1,0.25,USD
      - {input: ref('int_monthly_returns'), rows: []}
      - {input: ref('int_drawdowns'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('int_turnovers'), rows: []}
    expect:
      format: csv
      rows: |
        beta,tracking_error,information_ratio,parent_annualized_volatility
        4,1.5,8,0.5

  - name: an_index_is_not_compared_over_a_period_that_starts_before_its_parent
    description: >
      The parent has no level on the period's first day, so its one return is not set against the index's two.
    model: index_performance_by_currency
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,currency
          a,1y,2024-01-01,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,parent_level,daily_return,parent_return,currency
          a,2024-01-01,,,,USD
          a,2024-01-02,1,0.5,,USD
          a,2024-01-03,2,0.5,1,USD
      - {input: ref('int_monthly_returns'), rows: []}
      - {input: ref('int_drawdowns'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('int_turnovers'), rows: []}
    expect:
      format: csv
      rows: |
        total_return,parent_total_return
        1.25,

  - name: capture_compares_annualized_returns_over_the_whole_months_in_which_the_parent_rose_or_fell
    description: >
      Where the index grows by the square of the parent's growth g, capture is (g x g - 1) / (g - 1) = g + 1. The two
      rising months make g = 2.25 ^ 6 a year, and the falling month 0.5 ^ 12. A flat month, and one that starts before
      the period, do not count. Not annualized, g is 1.5 and 0.5.
    model: index_performance_by_currency
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,currency
          a,1y,2024-01-31,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,parent_level,currency
          a,net,2024-01-31,1,USD
          a,net,2024-05-31,1,USD
      - input: ref('int_monthly_returns')
        format: csv
        rows: |
          index_id,return_type,start_date,monthly_return,parent_return,currency
          a,net,2023-12-29,3,3,USD
          a,net,2024-01-31,1.25,0.5,USD
          a,net,2024-02-29,1.25,0.5,USD
          a,net,2024-03-29,-0.75,-0.5,USD
          a,net,2024-04-30,3,0,USD
      - {input: ref('int_drawdowns'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('int_turnovers'), rows: []}
    expect:
      format: csv
      rows: |
        upside_capture,downside_capture,monthly_upside_capture,monthly_downside_capture
        130.746337890625,1.000244140625,2.5,1.5

  - name: a_drawdown_lasts_from_its_peak_to_its_trough
    description: 1461 days / 365.25 x 12 = 48 months, however long the period goes on.
    model: index_performance_by_currency
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,end_date,currency
          a,5y,2019-06-28,2024-06-28,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,currency
          a,net,2024-06-28,USD
      - input: ref('int_drawdowns')
        format: csv
        rows: |
          index_id,return_type,period,max_drawdown,peak_date,trough_date,currency
          a,net,5y,-0.5,2020-01-02,2024-01-02,USD
      - {input: ref('int_slow_days'), rows: []}
      - {input: ref('int_monthly_returns'), rows: []}
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('int_turnovers'), rows: []}
    expect:
      format: csv
      rows: |
        max_drawdown,max_drawdown_months
        -0.5,48

  - name: annual_turnover_counts_the_final_reviews_after_the_start
    description: (0.25 + 0.5) / 2 years, or 1 / 2 with the exits. A hedged index has the turnover of its underlying index.
    model: index_performance_by_currency
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,years,currency
          a,inception,2022-05-31,2,USD
          h,inception,2022-05-31,2,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,currency
          a,2024-05-31,USD
          h,2024-05-31,USD
      - input: ref('int_built_indexes')
        format: csv
        rows: |
          index_id,underlying_index_id
          a,
          h,a
      - input: ref('int_turnovers')
        format: csv
        rows: |
          index_id,date,one_way_turnover,total_turnover,cost
          a,2022-05-31,1,1,1
          a,2023-05-31,0.25,0.375,0.125
          a,2023-06-15,0,0.125,
          a,2024-05-31,0.5,0.5,0.125
      - {input: ref('int_monthly_returns'), rows: []}
      - {input: ref('int_drawdowns'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,annual_turnover,annual_total_turnover,annual_cost
        a,0.375,0.5,0.125
        h,0.375,0.5,0.125
