models:
  - name: int_derived_returns
    config: {meta: {scope: index}}
    description: >
      One row per derived index and day after its base day, with its exposure and its return before decrements.

unit_tests:
  - name: funding_decides_what_cash_earns_or_costs
    description: >
      The underlying earns 0.25 and cash 0.125, at a leverage of 2.
    model: int_derived_returns
    given:
      - input: ref('int_derived_indexes')
        format: csv
        rows: |
          index_id,leverage,funding
          a,2,total
          b,2,excess
          c,2,none
      - input: ref('int_derived_spans')
        format: csv
        rows: |
          index_id,base_date
          a,2024-01-01
          b,2024-01-01
          c,2024-01-01
      - input: ref('int_underlying_levels')
        format: csv
        rows: |
          index_id,date,underlying_return,cash_return
          a,2024-01-02,0.25,0.125
          b,2024-01-02,0.25,0.125
          c,2024-01-02,0.25,0.125
      - {input: ref('int_derived_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,daily_return
        a,0.375
        b,0.25
        c,0.5
