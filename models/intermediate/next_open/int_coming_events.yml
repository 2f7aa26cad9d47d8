models:
  - name: int_coming_events
    description: One row per announced event or change of id, for no index in particular.
    columns:
      - name: part_of_price
        description: What a dividend pays on one share held after the last close, as a part of its last price.

unit_tests:
  - name: a_dividend_is_paid_on_the_shares_that_earlier_splits_leave
    description: 2 on a price of 64 on the day of a 2-for-1 split, and 2 x 2 after it.
    model: int_coming_events
    given:
      - input: ref('int_announced_events')
        format: csv
        rows: |
          security_key,event_type,stated_date,date,quoted_value
          1,dividend,2024-01-08,2024-01-08,2
          1,dividend,2024-01-09,2024-01-09,2
          1,rights_issue,2024-01-10,2024-01-10,2
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,last_date,price
          1,2024-01-05,64
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,reflected_basis,effective_basis
          1,1000-01-01,2024-01-08,3,3
          1,2024-01-08,9999-12-31,6,3
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,OLD,1000-01-01,2024-01-11
          1,NEW,2024-01-11,9999-12-31
    expect:
      format: csv
      rows: |
        event_type,date,related_security_id,part_of_price
        dividend,2024-01-08,,0.03125
        dividend,2024-01-09,,0.0625
        rights_issue,2024-01-10,,
        id_change,2024-01-11,NEW,
