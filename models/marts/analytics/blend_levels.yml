models:
  - name: blend_levels
    description: One row per blend, business day and return type, in US dollars from 1000.
    data_tests:
      - indexbook.well_formed:
          name: blend_levels_is_well_formed
          arguments:
            key: [blend_id, date, return_type]
    columns:
      - name: blend_id
        data_type: varchar
        description: The blend. It is the index_id in `index_performance` and `index_risk_history`.
      - name: date
        data_type: date
        description: The business day.
      - name: return_type
        data_type: varchar
        description: "{{ doc('return_type') }}"
      - name: level
        data_type: double
        description: The mix, restored to its weights at each month end.
      - name: benchmark_level
        data_type: double
        description: The same mix with each index replaced by its parent.
