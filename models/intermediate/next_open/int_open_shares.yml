models:
  - name: int_open_shares
    description: >
      One row per security with a last price, and one more for each of its spin-offs. It says what one share held after
      the last close has become at the next open.

unit_tests:
  - name: a_spin_off_is_paid_on_the_shares_that_earlier_events_left
    description: >
      The split of Sunday counts, and that of the spin-off's own day does not. The source opens under its new id.
    model: int_open_shares
    given:
      - input: ref('int_open_prices')
        format: csv
        rows: |
          security_key,valid_from,valid_to,price,shares
          1,1000-01-01,2024-01-07,100,1
          1,2024-01-07,2024-01-08,50,2
          1,2024-01-08,9999-12-31,20,4
      - input: ref('int_open_spin_offs')
        format: csv
        rows: |
          security_key,stated_date,child_key,new_shares,child_price
          1,2024-01-08,2,0.25,40
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,open_date
          1,2024-01-08
          2,2024-01-08
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,OLD,1000-01-01,2024-01-08
          1,NEW,2024-01-08,9999-12-31
          2,CHILD,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        held_key,security_id,is_spun_off,shares,price
        1,NEW,false,4,20
        1,CHILD,true,0.5,40
