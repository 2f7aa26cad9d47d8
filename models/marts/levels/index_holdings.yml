models:
  - name: index_holdings
    config: {meta: {scope: index}}
    description: >
      One row per index, business day and security held after that close. Parents, hedged and derived indexes have no rows.
    data_tests:
      - indexbook.well_formed:
          name: index_holdings_is_well_formed
          arguments:
            key: [index_id, date, security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The business day.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: weight
        data_type: double
        description: Its share of the index after that close.
      - name: index_shares
        data_type: double
        description: Shares held. At a review they are the locked shares, or else float shares times the constraint factor.
      - name: price
        data_type: double
        description: The latest close, in the security's own currency or minor unit.
      - name: constraint_factor
        data_type: double
        description: From the last review. A spin-off inherits its source's.
      - name: variable_weighting_factor
        data_type: double
        description: Index shares over float shares times the constraint factor, scaled to be 1 at the review. Null with no float shares.

unit_tests:
  - name: the_variable_weighting_factor_absorbs_a_float_change
    description: 20 / (10 x 2) = 1, then 20 / (40 x 2) with the same shares. Spin-off B has no float shares.
    model: index_holdings
    given:
      - {input: ref('int_detail_starts'), rows: []}
      - {input: ref('int_share_scales'), rows: []}
      - input: ref('int_index_positions')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to,shares,constraint_factor
          a,1,2024-05-31,9999-12-31,20,2
          a,2,2024-06-03,9999-12-31,20,2
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,valid_from,valid_to,float_shares
          1,2024-01-01,2024-06-03,10
          1,2024-06-03,9999-12-31,40
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
          2,B
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-05-31,400
          1,2024-06-03,300
          2,2024-06-03,100
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-05-31,0.5
          GBP,2024-06-03,0.5
      - input: ref('int_index_values')
        format: csv
        rows: |
          index_id,date,closing_value
          a,2024-05-31,160
          a,2024-06-03,160
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-03
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,GBP,100,1000-01-01,9999-12-31
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,A,1000-01-01,9999-12-31
          2,B,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        date,security_id,weight,index_shares,variable_weighting_factor
        2024-05-31,A,1,20,1
        2024-06-03,A,0.75,20,0.25
        2024-06-03,B,0.25,20,
