models:
  - name: index_levels
    config: {meta: {scope: index}}
    description: One row per index (hedged and derived ones too) or parent, business day, return type and currency.
    data_tests:
      - indexbook.well_formed:
          name: index_levels_is_well_formed
          arguments:
            key: [index_id, date, return_type, currency]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The business day.
      - name: return_type
        data_type: varchar
        description: "{{ doc('return_type') }}"
      - name: currency
        data_type: varchar
        description: "The base currency (normally `USD`), `LOCAL` (no currency moves), one of `level_currencies`, or the own currency of a hedged or derived index."
      - name: level
        data_type: double
        description: The closing level.
      - name: daily_return
        data_type: double
        description: The change from the previous business day. Null on the base date.
