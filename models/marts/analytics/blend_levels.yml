models:
  - name: blend_levels
    description: One row per blend, business day and return type, in the base currency from 1000.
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

unit_tests:
  - name: a_blend_starts_at_1000_and_its_mix_is_restored_at_each_month_end
    description: >
      The first component doubles each day, which gives 1000 x (0.25 x 2 + 0.75) in January. February starts from a
      weight of 0.25 again, which gives 1250 x 1.25 and then 1250 x (0.25 x 4 + 0.75). Its benchmark halves once.
    model: blend_levels
    given:
      - input: ref('int_blend_components')
        format: csv
        rows: |
          blend_id,return_type,component_id,weight,date,level,benchmark_level
          b,net,x,0.25,2024-01-30,8,8
          b,net,x,0.25,2024-01-31,16,4
          b,net,x,0.25,2024-02-01,32,4
          b,net,x,0.25,2024-02-02,64,4
          b,net,y,0.75,2024-01-30,8,8
          b,net,y,0.75,2024-01-31,8,8
          b,net,y,0.75,2024-02-01,8,8
          b,net,y,0.75,2024-02-02,8,8
    expect:
      format: csv
      rows: |
        date,level,benchmark_level
        2024-01-30,1000,1000
        2024-01-31,1250,875
        2024-02-01,1562.5,875
        2024-02-02,2187.5,875
