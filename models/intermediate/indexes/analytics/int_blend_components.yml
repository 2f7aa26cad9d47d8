models:
  - name: int_blend_components
    description: >
      One row per blend, component, return type and day, with the component's level and its parent's in USD.

unit_tests:
  - name: a_blend_needs_all_its_components_in_us_dollars_and_its_benchmark_takes_their_parents
    description: >
      300 euros are 150 dollars. The index h has no level on 2 January, so the blend has no row then.
    model: int_blend_components
    given:
      - input: ref('stg_blends')
        format: csv
        rows: |
          blend_id,component_id,weight
          b,h,0.5
          b,p,0.25
          b,bonds,0.25
      - input: ref('int_built_indexes')
        format: csv
        rows: |
          index_id,parent_id
          h,p
          p,
      - input: ref('int_hedged_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          h,net,EUR,2024-01-03,300
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          p,net,USD,2024-01-02,100
          p,net,USD,2024-01-03,125
          p,net,LOCAL,2024-01-03,99
      - input: ref('int_external_days')
        format: csv
        rows: |
          series_id,return_type,date,level
          bonds,net,2024-01-02,7
          bonds,net,2024-01-03,8
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-03,2
      - input: ref('int_calendar')
        format: csv
        rows: |
          date
          2024-01-02
          2024-01-03
      - {input: ref('int_blend_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        component_id,date,level,benchmark_level
        h,2024-01-03,150,125
        p,2024-01-03,125,125
        bonds,2024-01-03,8,8
