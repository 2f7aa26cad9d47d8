models:
  - name: index_returns
    config: {meta: {scope: index}}
    description: One row per index or blend, return type and calendar year, and for the last month and three months.
    data_tests:
      - indexbook.well_formed:
          name: index_returns_is_well_formed
          arguments:
            key: [index_id, return_type, period]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: return_type
        data_type: varchar
        description: "`price`, `gross` or `net`."
      - name: period
        data_type: varchar
        description: A year such as `2024`, `1m` or `3m`.
      - name: currency
        data_type: varchar
        description: The index's own.
      - name: start_date
        data_type: date
        description: The close that it starts from.
      - name: end_date
        data_type: date
        description: The close that it ends at.
      - name: is_partial
        data_type: boolean
        description: Whether the levels cover only a part of the year.
      - name: total_return
        data_type: double
        description: Over the period, not annualized.
      - name: parent_total_return
        data_type: double
        description: The parent's, over the same period and in the same currency.
