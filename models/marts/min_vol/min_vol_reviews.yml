models:
  - name: min_vol_reviews
    config: {meta: {scope: index}}
    description: One row per minimum volatility index and review, skipped ones included.
    data_tests:
      - indexbook.well_formed:
          name: min_vol_reviews_is_well_formed
          arguments:
            key: [index_id, review_date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: status
        data_type: varchar
        description: "`final` or `pro_forma`."
      - name: solver_status
        data_type: varchar
        description: "`solved`, `infeasible`, `no_history`, or `official` where published weights stand."
      - name: is_skipped
        data_type: boolean
        description: Whether the index kept its holdings, or had not started.
      - name: relaxations
        data_type: bigint
        description: How many times the limits were relaxed. 0 means that the stated limits were met.
      - name: turnover_limit
        data_type: double
        description: The limit after those relaxations. Null where the index held nothing.
      - name: smallest_weight
        data_type: double
        description: The smallest weight after those relaxations.
      - name: constituent_count
        data_type: bigint
        description: Securities held.
      - name: one_way_turnover
        data_type: double
        description: From the weights carried through prices and events.
      - name: forecast_risk
        data_type: double
        description: The index's annualized forecast volatility in the base currency.
      - name: parent_forecast_risk
        data_type: double
        description: The parent's, by the same model.
      - name: unrounded_forecast_risk
        data_type: double
        description: The optimum before the smallest weight is applied.
      - name: conflicting_limits
        data_type: varchar
        description: For an infeasible review, limits that cannot be met together, with `|` between them.
