models:
  - name: int_blend_components
    description: >
      One row per blend, component, return type and day, with the component's level and its parent's in USD.

unit_tests:
  - name: an_external_series_carries_forward_to_its_last_date_and_serves_all_return_types
    description: 3 January takes the level of the day before. There is nothing before the first date or after the last.
    model: int_blend_components
    given:
      - input: ref('stg_blends')
        format: csv
        rows: |
          blend_id,component_id,weight
          b,bonds,1
      - input: ref('external_series')
        format: csv
        rows: |
          series_id,date,level
          bonds,2024-01-02,100
          bonds,2024-01-04,104
      - input: ref('int_calendar')
        format: csv
        rows: |
          date
          2024-01-01
          2024-01-02
          2024-01-03
          2024-01-04
          2024-01-05
      - {input: ref('int_blend_refusals'), rows: []}
      - {input: ref('indexes'), rows: []}
      - {input: ref('index_levels'), rows: []}
      - {input: ref('int_currency_rates'), rows: []}
    expect:
      format: csv
      rows: |
        return_type,date,level,benchmark_level
        price,2024-01-02,100,100
        price,2024-01-03,100,100
        price,2024-01-04,104,104
        gross,2024-01-02,100,100
        gross,2024-01-03,100,100
        gross,2024-01-04,104,104
        net,2024-01-02,100,100
        net,2024-01-03,100,100
        net,2024-01-04,104,104

  - name: a_blend_needs_all_its_components_in_us_dollars_and_its_benchmark_takes_their_parents
    description: 300 euros are 150 dollars. The index h has no level on 2 January, so the blend has no row then.
    model: int_blend_components
    given:
      - input: ref('stg_blends')
        format: csv
        rows: |
          blend_id,component_id,weight
          b,h,0.5
          b,p,0.5
      - input: ref('indexes')
        format: csv
        rows: |
          index_id,parent_id,currency,base_date
          h,p,EUR,2024-01-03
          p,,USD,2024-01-02
      - input: ref('index_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          h,net,EUR,2024-01-03,300
          p,net,USD,2024-01-02,100
          p,net,USD,2024-01-03,125
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-03,2
          USD,2024-01-02,1
          USD,2024-01-03,1
      - {input: ref('int_blend_refusals'), rows: []}
      - {input: ref('external_series'), rows: []}
      - {input: ref('int_calendar'), rows: []}
    expect:
      format: csv
      rows: |
        component_id,date,level,benchmark_level
        h,2024-01-03,150,125
        p,2024-01-03,125,125
