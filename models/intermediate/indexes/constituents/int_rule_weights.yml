models:
  - name: int_rule_weights
    config: {meta: {scope: index}}
    description: >
      One row per index, review and security that the rules or the optimizer select, with its weight at the review's
      close.

unit_tests:
  - name: weights_drift_from_the_weights_day_to_the_close
    description: "1 triples: 0.5 x 3 of 2 when capped, and 0.25 x 3 of 1.5 when not."
    model: int_rule_weights
    overrides:
      vars: {build_min_vol: false}
    given:
      - input: ref('int_capped_weights')
        format: csv
        rows: |
          security_key,growth,capped_weight,buffered_weight
          1,3,0.5,0.25
          2,1,0.5,0.75
    expect:
      format: csv
      rows: |
        security_key,weight,uncapped_weight
        1,0.75,0.5
        2,0.25,0.5
