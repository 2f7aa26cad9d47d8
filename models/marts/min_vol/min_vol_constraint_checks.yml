models:
  - name: min_vol_constraint_checks
    config: {meta: {scope: index}}
    description: One row per minimum volatility index, solved review and limit.
    data_tests:
      - indexbook.well_formed:
          name: min_vol_constraint_checks_is_well_formed
          arguments:
            key: [index_id, review_date, limit_type, category]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: limit_type
        data_type: varchar
        description: "`largest_weight`, `smallest_weight`, `turnover`, `country`, `sector` or `factor`."
      - name: category
        data_type: varchar
        description: The country, GICS sector code or factor, or `All`.
      - name: value
        data_type: double
        description: >
          The index's weight, exposure or turnover. For `largest_weight`, the weight that is nearest to its own
          limit.
      - name: parent_value
        data_type: double
        description: The parent's weight or exposure.
      - name: lower_bound
        data_type: double
        description: The lower limit. Null if there is none.
      - name: upper_bound
        data_type: double
        description: The upper limit. Null if there is none.
      - name: is_binding
        data_type: boolean
        description: Whether the value is within 0.000001 of a bound.
