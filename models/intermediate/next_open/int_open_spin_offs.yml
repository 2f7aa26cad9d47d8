models:
  - name: int_open_spin_offs
    description: One row per spin-off that takes effect at the next open.
    columns:
      - name: distribution
        description: What the new shares are worth for each share held, in the units of the source's price.

unit_tests:
  - name: a_child_opens_at_the_events_price_or_its_last_price_or_0
    description: >
      The second is in pence. The fourth splits a day after it is spun off, which doubles its shares and halves its
      price.
    model: int_open_spin_offs
    given:
      - input: ref('int_announced_events')
        format: csv
        rows: |
          security_key,event_type,stated_date,is_at_open,related_key,ratio,quoted_value
          1,spin_off,2024-01-08,true,2,0.5,8
          1,spin_off,2024-01-08,true,3,0.5,
          1,spin_off,2024-01-08,true,4,0.5,
          1,spin_off,2024-01-07,true,5,0.5,
          5,split,2024-01-08,true,,2,
          1,spin_off,2024-01-09,false,2,0.5,8
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,price,currency,fx_rate
          1,100,USD,1
          2,10,USD,1
          3,640,GBX,64
          4,,USD,1
          5,12,USD,1
    expect:
      format: csv
      rows: |
        child_key,new_shares,child_price,distribution
        2,0.5,8,4
        3,0.5,640,5
        4,0.5,0,0
        5,1,6,6
