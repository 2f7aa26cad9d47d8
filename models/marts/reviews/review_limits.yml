models:
  - name: review_limits
    config: {meta: {scope: index}}
    description: One row per index, review, level and group that has a limit. Of securities and issuers, only those that bind.
    data_tests:
      - indexbook.well_formed:
          name: review_limits_is_well_formed
          arguments:
            key: [index_id, review_date, level, group]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: level
        data_type: varchar
        description: "`security`, `issuer`, a grouping, or `large_issuers` for their total."
      - name: group
        data_type: varchar
        quote: true
        description: The group. Sectors go by code.
      - name: group_name
        data_type: varchar
        description: For display.
      - name: rule
        data_type: varchar
        description: "Where the limit comes from: `index_limits`, or the column of index_definitions."
      - name: parent_weight
        data_type: double
        description: The group's weight in the parent, at the weights day's prices.
      - name: weight_before
        data_type: double
        description: The sum of its buffered weights.
      - name: weight_after
        data_type: double
        description: The sum of its capped weights.
      - name: lower_limit
        data_type: double
        description: After any widening.
      - name: upper_limit
        data_type: double
        description: After any widening.
      - name: is_binding
        data_type: boolean
        description: Whether it is at a limit.
      - name: widening
        data_type: double
        description: How far its band had to be widened.
