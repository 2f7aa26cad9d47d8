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
    columns:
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
        description: USD, or a hedged index's home currency.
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
        description: The compound return a year, also for a period shorter than that.
      - name: parent_annualized_return
        data_type: double
        description: The parent's, over the same days.
      - name: annualized_volatility
        data_type: double
        description: Sample deviation of daily returns, a year.
      - name: parent_annualized_volatility
        data_type: double
        description: The parent's, over the same days.
      - name: sharpe_ratio
        data_type: double
        description: Mean daily return above the short rate, over its deviation, a year.
      - name: beta
        data_type: double
        description: Slope of daily returns on the parent's.
      - name: tracking_error
        data_type: double
        description: Sample deviation of daily active returns, a year.
      - name: information_ratio
        data_type: double
        description: Mean daily active return over its deviation, a year.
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
        description: One-way turnover of the final reviews in the period, a year.
