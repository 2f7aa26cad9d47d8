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
        description: Over the last 90 daily returns, a year.
      - name: volatility_100d
        data_type: double
        description: Over the last 100 daily returns, a year.
      - name: volatility_36m
        data_type: double
        description: Over the last 36 whole months, a year.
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
