models:
  - name: review_screens
    config: {meta: {scope: index}}
    description: One row per index, review, parent member and screen that it failed.
    data_tests:
      - indexbook.well_formed:
          name: review_screens_is_well_formed
          arguments:
            key: [index_id, review_date, security_id, screen_id]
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
      - name: screen_id
        data_type: varchar
        description: The screen, or `max_weight 0 on LEVEL` for a group that may have no weight.
      - name: field
        data_type: varchar
        description: The descriptor or grouping that was tested.
      - name: operator
        data_type: varchar
        description: What the screen asks of it.
      - name: value
        data_type: double
        description: The descriptor's value. Null where it is missing, and for a grouping.
      - name: threshold
        data_type: double
        description: What the value was compared with.
      - name: text_value
        data_type: varchar
        description: Its group. Null where it has none, and for a descriptor.
      - name: listed_values
        data_type: varchar
        description: The groups that the screen lists, separated by |.
      - name: was_constituent
        data_type: boolean
        description: Whether it was held to the screen's member_value.
