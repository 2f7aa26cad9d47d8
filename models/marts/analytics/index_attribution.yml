models:
  - name: index_attribution
    config: {meta: {scope: index}}
    description: >
      One row per index, month and country or sector. Within each dimension, a month's rows add up to its active
      gross return in USD.
    data_tests:
      - indexbook.well_formed:
          name: index_attribution_is_well_formed
          arguments:
            key: [index_id, month_end, dimension, category]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: month_end
        data_type: date
        description: The month's last business day, or the last price date.
      - name: dimension
        data_type: varchar
        description: "`country` or `sector`: two separate ways to split the same return."
      - name: category
        data_type: varchar
        description: >
          The country code or sector name, or `Changes in the month` for what opening weights do not explain.
      - name: weight
        data_type: double
        description: The index's weight when the month opened.
      - name: parent_weight
        data_type: double
        description: The parent's weight when the month opened.
      - name: allocation
        data_type: double
        description: What came from holding more or less of the group than the parent.
      - name: selection
        data_type: double
        description: What came from the securities held within the group.
      - name: total_effect
        data_type: double
        description: Allocation plus selection.
