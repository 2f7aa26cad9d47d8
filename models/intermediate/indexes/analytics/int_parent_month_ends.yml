models:
  - name: int_parent_month_ends
    description: The parents' rows of int_month_end_weights.

unit_tests:
  - name: a_parents_weights_are_its_members_parts_of_its_float_value
    description: 1 x 16 and 6 x 8 are a quarter and three quarters of 64. Another parent has its own total.
    model: int_parent_month_ends
    given:
      - input: ref('int_month_end_securities')
        format: csv
        rows: |
          security_key,date,scaled_price_usd
          1,2024-01-31,16
          2,2024-01-31,8
      - input: ref('int_parent_buckets')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to,scaled_shares,bucket
          p,1,2024-01-02,9999-12-31,1,10686
          p,2,2024-01-02,9999-12-31,6,10686
          q,2,2024-01-02,9999-12-31,6,10686
    expect:
      format: csv
      rows: |
        index_id,security_key,weight
        p,1,0.25
        p,2,0.75
        q,2,1
