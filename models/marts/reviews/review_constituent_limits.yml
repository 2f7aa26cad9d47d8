models:
  - name: review_constituent_limits
    config: {meta: {scope: index}}
    description: One row per index, review, constituent and binding limit that it falls under.
    data_tests:
      - indexbook.well_formed:
          name: review_constituent_limits_is_well_formed
          arguments:
            key: [index_id, review_date, security_id, level, group]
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
      - name: level
        data_type: varchar
        description: With group, joins to `review_limits`.
      - name: group
        data_type: varchar
        quote: true
        description: Its group at that level.
