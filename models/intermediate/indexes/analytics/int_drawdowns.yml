models:
  - name: int_drawdowns
    config: {meta: {scope: index}}
    description: >
      One row per index, currency, return type and period: the deepest fall from a peak within it.

unit_tests:
  - name: the_maximum_drawdown_is_the_deepest_fall_from_an_earlier_peak_within_the_period
    description: >
      Since inception it is 64 / 256 - 1. The later period does not see that peak, and has 64 / 128 - 1 from the last
      day at 128. A level that only rises has 0.
    model: int_drawdowns
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,currency
          a,inception,2024-01-01,USD
          a,ytd,2024-01-02,USD
          a,1y,2024-01-04,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,level,currency,return_type
          a,2024-01-01,256,USD,net
          a,2024-01-02,128,USD,net
          a,2024-01-03,128,USD,net
          a,2024-01-04,64,USD,net
          a,2024-01-05,512,USD,net
    expect:
      format: csv
      rows: |
        period,max_drawdown,peak_date,trough_date
        inception,-0.75,2024-01-01,2024-01-04
        ytd,-0.5,2024-01-03,2024-01-04
        1y,0,2024-01-04,2024-01-04
