models:
  - name: int_open_prices
    description: >
      One row per security with a last price, and one more for each ex-date that takes effect at the next open. It has
      the theoretical price from that date on, and what one share has become.

unit_tests:
  - name: each_event_leaves_the_holder_as_rich_as_before
    description: >
      From a price of 100: a split; rights below the price, and above it; a special dividend of 5%, and smaller ones; a
      repayment and a spin-off; a split with a dividend on one day, and with one of 2.5 on the new shares a day later; a
      split with rights at 20; and a payout of more than the price.
    model: int_open_prices
    given:
      - input: ref('int_announced_events')
        format: csv
        rows: |
          security_key,stated_date,is_at_open,event_type,ratio,quoted_value
          1,2024-01-08,true,split,2,
          1,2024-01-09,false,split,2,
          2,2024-01-08,true,rights_issue,1,60
          3,2024-01-08,true,rights_issue,1,120
          4,2024-01-08,true,special_dividend,,5
          5,2024-01-08,true,special_dividend,,4.75
          5,2024-01-08,true,dividend,,10
          6,2024-01-08,true,capital_repayment,,1
          7,2024-01-08,true,split,2,
          7,2024-01-08,true,special_dividend,,10
          8,2024-01-07,true,split,2,
          8,2024-01-08,true,special_dividend,,2.5
          9,2024-01-08,true,split,2,
          9,2024-01-08,true,rights_issue,1,20
          10,2024-01-08,true,capital_repayment,,150
      - input: ref('int_open_spin_offs')
        format: csv
        rows: |
          security_key,stated_date,distribution
          6,2024-01-08,20
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,price
          1,100
          2,100
          3,100
          4,100
          5,100
          6,100
          7,100
          8,100
          9,100
          10,100
    expect:
      format: csv
      rows: |
        security_key,valid_to,price,shares
        1,2024-01-08,100,1
        1,9999-12-31,50,2
        2,2024-01-08,100,1
        2,9999-12-31,80,1.25
        3,2024-01-08,100,1
        3,9999-12-31,100,1
        4,2024-01-08,100,1
        4,9999-12-31,95,1
        5,2024-01-08,100,1
        5,9999-12-31,100,1
        6,2024-01-08,100,1
        6,9999-12-31,79,1
        7,2024-01-08,100,1
        7,9999-12-31,45,2
        8,2024-01-07,100,1
        8,2024-01-08,50,2
        8,9999-12-31,47.5,2
        9,2024-01-08,100,1
        9,9999-12-31,40,2.5
        10,2024-01-08,100,1
        10,9999-12-31,0,1
