models:
  - name: int_next_open_findings
    description: One row per holding and reason to doubt its theoretical price at the next open.

unit_tests:
  - name: an_opening_price_that_lacks_a_figure_or_is_0_is_reported
    description: A lacks an FX rate, B's child a price, and C pays out everything. No index holds D.
    model: int_next_open_findings
    given:
      - input: ref('int_announced_events')
        format: csv
        rows: |
          security_key,event_type,is_at_open,currency,quoted_value
          1,capital_repayment,true,CHF,
          2,spin_off,true,,
          2,capital_repayment,false,CHF,
      - input: ref('int_open_spin_offs')
        format: csv
        rows: |
          security_key,child_price,distribution
          2,0,0
      - input: ref('int_open_prices')
        format: csv
        rows: |
          security_key,valid_to,price
          1,9999-12-31,10
          3,9999-12-31,0
          4,9999-12-31,0
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,last_date
          1,2024-01-05
          2,2024-01-05
          3,2024-01-05
          4,2024-01-05
      - input: ref('int_last_holdings')
        format: csv
        rows: |
          security_key
          1
          2
          3
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,A,1000-01-01,9999-12-31
          2,B,1000-01-01,9999-12-31
          3,C,1000-01-01,9999-12-31
          4,D,1000-01-01,9999-12-31
      - {input: ref('int_securities'), rows: []}
      - {input: ref('stg_corporate_events'), rows: []}
      - {input: ref('stg_dividends'), rows: []}
    expect:
      format: csv
      rows: |
        security_id,severity,table_name
        A,warning,fx_rates
        B,notice,corporate_events
        C,warning,corporate_events
