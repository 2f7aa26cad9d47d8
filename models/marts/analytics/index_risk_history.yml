models:
  - name: index_risk_history
    config: {meta: {scope: index}}
    description: >
      One row per index, parent or blend and business day, from gross returns. A window that is not yet full gives
      null.
    data_tests:
      - indexbook.well_formed:
          name: index_risk_history_is_well_formed
          arguments:
            key: [index_id, date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: The index, parent or blend.
      - name: date
        data_type: date
        description: The business day.
      - name: volatility_90d
        data_type: double
        description: Over the last 90 daily returns, annualized.
      - name: volatility_100d
        data_type: double
        description: Over the last 100 daily returns, annualized.
      - name: volatility_36m
        data_type: double
        description: Over the last 36 whole months, annualized.
      - name: volatility_ratio_90d
        data_type: double
        description: The 90-day volatility over the parent's.
      - name: volatility_ratio_100d
        data_type: double
        description: The 100-day volatility over the parent's.
      - name: volatility_ratio_36m
        data_type: double
        description: The 36-month volatility over the parent's.
      - name: relative_performance
        data_type: double
        description: Growth since the base date over the parent's. It starts at 1.
      - name: drawdown
        data_type: double
        description: The fall from its highest level so far, as a negative fraction.
      - name: parent_drawdown
        data_type: double
        description: The parent's, from the same base date.
      - name: is_carried
        data_type: boolean
        description: Whether the level rests on a weekly or monthly series that has no new value on this day.

unit_tests:
  - name: drawdown_and_relative_performance_follow_the_gross_levels
    description: On the last day the index is at 96 / 128 of its peak. It has grown 1.5 times and its parent 0.75 times.
    model: index_risk_history
    given:
      - {input: ref('int_derived_indexes'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          return_type,date,level,parent_level,is_own_currency
          gross,2024-01-02,64,128,true
          gross,2024-01-03,128,64,true
          gross,2024-01-04,96,96,true
          price,2024-01-04,1,1,true
      - {input: ref('int_monthly_returns'), rows: []}
    expect:
      format: csv
      rows: |
        date,relative_performance,drawdown,parent_drawdown
        2024-01-02,1,0,0
        2024-01-03,4,0,-0.5
        2024-01-04,2,-0.25,-0.25

  - name: daily_volatility_needs_a_full_window_of_90_or_100_days
    description: >
      The index never moves, so its volatility is 0 once a window is full. The parent moves on day 1 only, so there is a
      ratio only while a full window holds that day.
    model: index_risk_history
    given:
      - {input: ref('int_derived_indexes'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - input: ref('int_relative_returns')
        format: sql
        rows: |
          select
              'a' as index_id,
              true as is_own_currency,
              'gross' as return_type,
              date '2024-01-01' + cast(day as integer) as date,
              1.0 as level,
              1.0 as parent_level,
              0.0 as daily_return,
              if(day = 1, 0.5, 0) as parent_return
          from range(1, 102) as days (day)
      - {input: ref('int_monthly_returns'), rows: []}
    expect:
      format: sql
      rows: |
        select
            'a' as index_id,
            date '2024-01-01' + cast(day as integer) as date,
            if(day >= 90, 0, null) as volatility_90d,
            if(day >= 100, 0, null) as volatility_100d,
            null as volatility_36m,
            if(day = 90, 0, null) as volatility_ratio_90d,
            if(day = 100, 0, null) as volatility_ratio_100d,
            null as volatility_ratio_36m,
            1 as relative_performance,
            0 as drawdown,
            0 as parent_drawdown,
            false as is_carried
        from range(1, 102) as days (day)

  - name: monthly_volatility_needs_36_months_and_holds_until_the_next_month_end
    description: >
      Only January 2021 moves, and the index twice as far as its parent. The window is full in December 2023, and has
      lost that month at the end of January 2024.
    model: index_risk_history
    given:
      - {input: ref('int_derived_indexes'), rows: []}
      - {input: ref('int_slow_days'), rows: []}
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,is_own_currency
          a,gross,2023-12-15,true
          a,gross,2024-01-15,true
          a,gross,2024-01-31,true
      - input: ref('int_monthly_returns')
        format: sql
        rows: |
          select
              'a' as index_id,
              true as is_own_currency,
              'gross' as return_type,
              last_day(date '2020-12-01' + to_months(month)) as month_end,
              if(month = 1, 0.5, 0) as monthly_return,
              monthly_return / 2 as parent_return
          from range(1, 38) as months (month)
    expect:
      format: csv
      rows: |
        date,volatility_ratio_36m
        2023-12-15,
        2024-01-15,2
        2024-01-31,
