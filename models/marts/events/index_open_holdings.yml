models:
  - name: index_open_holdings
    config: {meta: {scope: index}}
    description: >
      One row per index and security that it holds at the next open. These are the holdings after the last close, with
      what goes ex by the next business day applied.
    data_tests:
      - indexbook.well_formed:
          name: index_open_holdings_is_well_formed
          arguments:
            key: [index_id, security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The business day after the last price date.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: index_shares
        data_type: double
        description: The shares held at that open, after splits, rights issues and spin-offs.
      - name: price
        data_type: double
        description: The theoretical opening price. A cash dividend does not lower it.
      - name: weight
        data_type: double
        description: The weight at that price and the last FX rates.
      - name: currency
        data_type: varchar
        description: The currency or minor unit of the price, which is that of the last close.
      - name: fx_rate
        data_type: double
        description: The last FX rate, in units of that currency per unit of the base currency.

unit_tests:
  - name: spun_off_shares_join_a_holding_at_its_price
    description: >
      Index a holds the child already, at 10 in a currency worth half a dollar. Index b gets it at the event's price.
    model: index_open_holdings
    given:
      - input: ref('int_last_holdings')
        format: csv
        rows: |
          index_id,security_key,shares
          a,1,2
          a,2,6
          b,1,2
      - input: ref('int_open_shares')
        format: csv
        rows: |
          held_key,security_id,is_spun_off,shares,price,currency,fx_rate
          1,A,false,2,30,USD,1
          1,B,true,1,120,EUR,2
          2,B,false,1,10,EUR,2
    expect:
      format: csv
      rows: |
        index_id,security_id,index_shares,price,weight
        a,A,4,30,0.75
        a,B,8,10,0.25
        b,A,4,30,0.5
        b,B,2,120,0.5
