models:
  - name: review_constituents
    config: {meta: {scope: index}}
    description: One row per index, review and selected security, with each step of its weight.
    data_tests:
      - indexbook.well_formed:
          name: review_constituents_is_well_formed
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
      - name: issuer_id
        data_type: varchar
        description: The issuer in force at the review.
      - name: selection_reason
        data_type: varchar
        description: >
          The step that took it: `priority`, `buffer` or `fill`, `kept` at a reweight review, `optimized` in a minimum
          volatility index, or `official`.
      - name: parent_weight
        data_type: double
        description: Its share of the parent's float market value at the review's close. Null outside the parent.
      - name: target_weight
        data_type: double
        description: The starting weight times the tilt, scaled to sum to 1; or the optimizer's weight. At the weights day's prices, as are the next two.
      - name: current_weight
        data_type: double
        description: Its weight in the uncapped index just before the review. 0 for an addition.
      - name: buffered_weight
        data_type: double
        description: After the turnover buffer.
      - name: weight
        data_type: double
        description: The final weight, at the review's close.
      - name: constraint_factor
        data_type: double
        description: Weight over parent weight. With locked shares, the weight is theirs at that day's prices as they are now.
      - name: capped_weight
        data_type: double
        description: After the limits, at the weights day's prices.
      - name: uncapped_weight
        data_type: double
        description: The buffered weight at the review's close, which the next turnover buffer starts from.
