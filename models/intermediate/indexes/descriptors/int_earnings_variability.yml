models:
  - name: int_earnings_variability
    description: >
      One row per data date and security with enough annual earnings: the sample standard deviation of their growth.

unit_tests:
  - name: variability_uses_the_latest_versions_of_six_annual_periods
    description: "-4, -2, 0, 3, 3 grow by 0.5, 1, nothing, 0: deviation 0.5. The last period comes 461 days late."
    model: int_earnings_variability
    overrides:
      vars: {earnings_min_gap_days: 270, earnings_max_gap_days: 460, earnings_periods: 6, earnings_min_growths: 3}
    given:
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,available_date,period_type,is_fresh,eps,to_quote_currency
          2024-11-29,1,2017-12-31,2018-03-01,annual,false,100,1
          2024-11-29,1,2018-12-31,2019-03-01,annual,false,-4,1
          2024-11-29,1,2019-12-31,2020-03-01,annual,false,-2,1
          2024-11-29,1,2020-12-31,2021-03-01,annual,false,0,1
          2024-11-29,1,2021-12-31,2022-03-01,annual,false,3,1
          2024-11-29,1,2022-12-31,2023-03-01,annual,true,9,1
          2024-11-29,1,2022-12-31,2023-09-01,annual,true,3,1
          2024-11-29,1,2023-06-30,2023-09-01,interim,true,7,1
          2024-11-29,1,2024-04-05,2024-07-01,annual,true,50,1
    expect:
      format: csv
      rows: |
        security_key,earnings_variability
        1,0.5

  - name: variability_needs_three_yearly_growths_and_a_fresh_period
    description: "Gaps of 270, 460 and 366 days give 1, 0, 2: deviation 1. A gap of 269 leaves 2 short; 3 is stale."
    model: int_earnings_variability
    overrides:
      vars: {earnings_min_gap_days: 270, earnings_max_gap_days: 460, earnings_periods: 6, earnings_min_growths: 3}
    given:
      - input: ref('int_known_fundamentals')
        format: csv
        rows: |
          data_date,security_key,period_end,is_fresh,eps,available_date,period_type,to_quote_currency
          2024-11-29,1,2021-09-26,false,2,2024-10-01,annual,1
          2024-11-29,1,2022-06-23,false,4,2024-10-01,annual,1
          2024-11-29,1,2023-09-26,true,4,2024-10-01,annual,1
          2024-11-29,1,2024-09-26,true,12,2024-10-01,annual,1
          2024-11-29,2,2021-09-27,false,2,2024-10-01,annual,1
          2024-11-29,2,2022-06-23,false,4,2024-10-01,annual,1
          2024-11-29,2,2023-09-26,true,4,2024-10-01,annual,1
          2024-11-29,2,2024-09-26,true,12,2024-10-01,annual,1
          2024-11-29,3,2018-12-31,false,2,2024-10-01,annual,1
          2024-11-29,3,2019-12-31,false,4,2024-10-01,annual,1
          2024-11-29,3,2020-12-31,false,4,2024-10-01,annual,1
          2024-11-29,3,2021-12-31,false,12,2024-10-01,annual,1
    expect:
      format: csv
      rows: |
        security_key,earnings_variability
        1,1
