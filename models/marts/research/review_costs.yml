models:
  - name: review_costs
    config: {meta: {scope: index}}
    description: >
      One row per index and review: an estimate of what its trades cost a fund of `fund_size`.
    data_tests:
      - indexbook.well_formed:
          name: review_costs_is_well_formed
          arguments:
            key: [index_id, review_date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: The review, which may be pro forma. At the first, the whole fund is bought.
      - name: traded_weight
        data_type: double
        description: Purchases plus sales, exits included, as a part of the fund.
      - name: spread_cost
        data_type: double
        description: What `cost_bps` takes, as a part of the fund.
      - name: impact_cost
        data_type: double
        description: What the trades' own effect on prices takes, as a part of the fund.
      - name: cost
        data_type: double
        description: The sum of those two.
      - name: days_to_trade
        data_type: double
        description: The most days that any trade needs. Null if no trade can be measured.
      - name: slowest_security_id
        data_type: varchar
        description: The security of that trade.
      - name: capacity
        data_type: double
        description: The largest fund that could do every measured trade within `capacity_days`.
      - name: unmeasured_share
        data_type: double
        description: The part of traded_weight that lacks a volatility or a traded value, and pays only `cost_bps`.

unit_tests:
  - name: the_slowest_trade_sets_the_days_and_the_capacity
    description: >
      A fund of 1,000 may take half of a day's traded value. It buys 250 of A, which trades 1,000 a day, and sells 500
      of B, which trades 100, in 10 days. So a fund of 500 could do it in five. C has no figures.
    model: review_costs
    overrides:
      vars: {fund_size: 1000, cost_bps: 1250, impact_coefficient: 0, participation: 0.5}
    given:
      - input: ref('review_trades')
        format: csv
        rows: |
          index_id,review_date,security_id,traded_weight
          a,2024-05-31,A,0.25
          a,2024-05-31,B,-0.5
          a,2024-05-31,C,0.25
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,data_date
          a,2024-05-31,2024-04-30
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,detail
          a,full
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_id,security_key
          A,1
          B,2
          C,3
      - input: ref('int_liquidity')
        format: csv
        rows: |
          data_date,security_key,volatility_1y,traded_value_3m
          2024-04-30,1,0.5,1000
          2024-04-30,2,0.5,100
          2024-05-31,3,0.5,1
    expect:
      format: csv
      rows: |
        traded_weight,cost,days_to_trade,slowest_security_id,capacity,unmeasured_share
        1,0.125,10,B,500,0.25
