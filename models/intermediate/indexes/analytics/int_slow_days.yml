models:
  - name: int_slow_days
    description: >
      One row per index, parent or blend and business day on which it has no true daily return, because what it rests on
      is weekly or monthly. Its return is known only over the whole step of its slowest source.

unit_tests:
  - name: a_blend_follows_its_slowest_series
    description: The market is daily, so the index has no rows. The blend has the step of four days, not that of three.
    model: int_slow_days
    given:
      - {input: ref('stg_derived_indexes'), rows: []}
      - input: ref('int_series_gaps')
        format: csv
        rows: |
          series_id,start_date,end_date,days,is_slow
          ,2024-01-04,2024-01-05,1,false
          fund,2024-01-04,2024-01-10,4,true
          bonds,2024-01-04,2024-01-09,3,true
      - input: ref('stg_blends')
        format: csv
        rows: |
          blend_id,component_id,weight
          mix,a,0.5
          mix,bonds,0.25
          mix,fund,0.25
      - input: ref('int_defined_indexes')
        rows: [{index_id: a}]
      - input: ref('int_market_span')
        rows: [{first_date: 2024-01-01, last_date: 2024-01-31}]
    expect:
      format: csv
      rows: |
        index_id,date,step_end_date
        mix,2024-01-05,2024-01-10
        mix,2024-01-08,2024-01-10
        mix,2024-01-09,2024-01-10
        mix,2024-01-10,2024-01-10
