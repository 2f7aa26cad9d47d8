models:
  - name: min_vol_explanations
    config: {meta: {scope: index}}
    description: One row per member at each solved minimum volatility review, with why it is held or not.
    data_tests:
      - indexbook.well_formed:
          name: min_vol_explanations_is_well_formed
          arguments:
            key: [index_id, review_date, security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: marginal_risk
        data_type: double
        description: Its forecast beta to the index, before the smallest weight is applied.
      - name: hurdle
        data_type: double
        description: The marginal risk below which a security is worth holding on risk alone.
      - name: limit_effect
        data_type: double
        description: How much the limits that bind count in its favour, in the same unit, from the solver's duals.
      - name: reason
        data_type: varchar
        description: "`lowers_risk`, `adds_risk`, `held_by_limit`, `barred_by_limit`, `smallest_weight` or `not_eligible`."
      - name: limits
        data_type: varchar
        description: Up to three limits that hold it in or out, the strongest first, with `|` between them.
      - name: is_at_largest_weight
        data_type: boolean
        description: Whether it has the largest weight that is allowed.
