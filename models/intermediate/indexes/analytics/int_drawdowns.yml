models:
  - name: int_drawdowns
    config: {meta: {scope: index}}
    description: >
      One row per index, currency, return type and period: the deepest fall from a peak within it.

unit_tests:
  - name: the_maximum_drawdown_is_the_deepest_fall_from_an_earlier_peak_within_the_period
    description: >
      Since inception it is 64 / 256 - 1. The later period does not see that peak, and has 64 / 128 - 1 from the last
      day at 128. One that starts in the middle of the fall has 64 / 102.4 - 1, and a level that only rises has 0.
    model: int_drawdowns
    given:
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          index_id,period,start_date,currency
          a,inception,2024-01-01,USD
          a,ytd,2024-01-02,USD
          a,3y,2024-01-04,USD
          a,1y,2024-01-05,USD
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,date,level,currency,return_type,is_turn
          a,2024-01-01,256,USD,net,true
          a,2024-01-02,128,USD,net,true
          a,2024-01-03,128,USD,net,true
          a,2024-01-04,102.4,USD,net,false
          a,2024-01-05,64,USD,net,true
          a,2024-01-08,512,USD,net,true
    expect:
      format: csv
      rows: |
        period,max_drawdown,peak_date,trough_date
        inception,-0.75,2024-01-01,2024-01-05
        ytd,-0.5,2024-01-03,2024-01-05
        3y,-0.375,2024-01-04,2024-01-05
        1y,0,2024-01-05,2024-01-05
