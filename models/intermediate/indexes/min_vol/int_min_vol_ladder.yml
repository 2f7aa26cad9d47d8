models:
  - name: int_min_vol_ladder
    description: One row per index and rung of its ladder of relaxations, from 0.

unit_tests:
  - name: turnover_is_raised_before_the_smallest_weight_is_lowered
    description: Turnover goes 0.1, 0.2 and stops at its ceiling of 0.25. Then the smallest weight goes to its floor.
    model: int_min_vol_ladder
    given:
      - input: ref('int_min_vol_refusals')
        rows: []
      - input: ref('int_min_vol_limits')
        format: csv
        rows: |
          max_turnover,turnover_step,turnover_ceiling,min_weight,min_weight_step,min_weight_floor
          0.1,0.1,0.25,0.0003,0.0001,0.0001
    expect:
      format: csv
      rows: |
        relaxations,turnover_limit,smallest_weight
        0,0.1,0.0003
        1,0.2,0.0003
        2,0.25,0.0003
        3,0.25,0.0002
        4,0.25,0.0001
