models:
  - name: int_month_end_weights
    config: {meta: {scope: index}}
    description: One row per index or parent, month end and security held.

unit_tests:
  - name: month_end_weights_are_those_after_the_close
    description: >
      The first security is sold at that close and the second bought. 1 x 16 and 6 x 8 are a quarter and three quarters
      of 64.
    model: int_month_end_weights
    given:
      - input: ref('int_month_end_securities')
        format: csv
        rows: |
          security_key,date,scaled_price_usd
          1,2024-01-31,4
          2,2024-01-31,16
          3,2024-01-31,8
      - input: ref('int_index_buckets')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to,scaled_shares,bucket
          a,1,2024-01-02,2024-01-31,4,10686
          a,2,2024-01-31,9999-12-31,1,10686
          a,3,2024-01-02,9999-12-31,6,10686
          a,3,2024-01-02,9999-12-31,6,10687
      - input: ref('int_index_values')
        format: csv
        rows: |
          index_id,date,closing_value
          a,2024-01-31,64
      - {input: ref('int_parent_month_ends'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,weight
        2,0.25
        3,0.75
