models:
  - name: int_official_weights
    description: One row per index, official review and constituent, with both weights rescaled to sum to 1.
    columns:
      - name: held_weight
        description: The weight that the index has at that day's prices as they are now. Only locked shares make it differ from `weight`.
      - name: revaluation
        description: held_weight over weight.

unit_tests:
  - name: locked_shares_outweigh_the_official_weight
    description: >
      1 was locked at a half, and its price has been corrected to three times what it was. b states shares alone, and
      c weights alone.
    model: int_official_weights
    given:
      - {input: ref('int_locked_share_refusals'), rows: []}
      - input: ref('int_official_rows')
        format: csv
        rows: |
          index_id,pricing_date,security_key,weight,uncapped_weight,locked_value,weight_of_shares
          a,2024-05-31,1,0.5,0.75,30,0.5
          a,2024-05-31,2,0.5,0.25,10,0.5
          b,2024-05-31,1,,,30,0.75
          b,2024-05-31,2,,,10,0.25
          c,2024-05-31,1,0.998,0.998,,
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,valid_from,valid_to
          1,1000-01-01,9999-12-31
          2,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        index_id,security_key,weight,uncapped_weight,locked_value,held_weight,revaluation
        a,1,0.5,0.75,30,0.75,1.5
        a,2,0.5,0.25,10,0.25,0.5
        b,1,0.75,0.75,30,0.75,1
        b,2,0.25,0.25,10,0.25,1
        c,1,1,1,,1,1
