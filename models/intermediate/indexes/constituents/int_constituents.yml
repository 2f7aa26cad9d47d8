models:
  - name: int_constituents
    config: {meta: {scope: index}}
    description: "One row per index, review and constituent: the outcome of the review, which holdings start from."
    columns:
      - name: held_weight
        description: The same as `weight`, but for locked shares, whose weight moves when a close is corrected.
      - name: index_value
        description: >
          US dollars held at the review: what locked shares are worth, or else so much that index shares are float
          shares times the constraint factor.

unit_tests:
  - name: the_constraint_factor_is_weight_over_parent_weight
    description: >
      0.5 / 0.125 = 4, and the index holds half the parent's value. b's official rows stand, though 2 is outside the
      parent. c holds what its locked shares are worth.
    model: int_constituents
    given:
      - input: ref('int_rule_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,selection_reason,weight
          a,2024-05-31,1,fill,0.5
          b,2024-05-31,1,fill,1
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,weight,held_weight,locked_value
          b,2024-05-31,2,1,1,
          c,2024-05-31,1,0.5,0.25,7
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,parent_id,review_date,parent_value
          a,p,2024-05-31,160
          b,p,2024-05-31,160
          c,p,2024-05-31,160
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key,parent_weight
          p,2024-05-31,1,0.125
    expect:
      format: csv
      rows: |
        index_id,security_key,selection_reason,constraint_factor,index_value
        a,1,fill,4,80
        b,2,official,,160
        c,1,official,2,7
