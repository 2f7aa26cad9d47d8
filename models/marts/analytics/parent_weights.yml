models:
  - name: parent_weights
    description: One row per member of a parent on the last day.
    data_tests:
      - indexbook.well_formed:
          name: parent_weights_is_well_formed
          arguments:
            key: [parent_id, security_id]
    columns:
      - name: parent_id
        data_type: varchar
        description: The parent.
      - name: date
        data_type: date
        description: The last price date.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: weight
        data_type: double
        description: Its share of the float market value, after the close.
