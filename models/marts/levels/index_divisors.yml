models:
  - name: index_divisors
    config: {meta: {scope: index}}
    description: One row per index and day, for its price level in the base currency. Not for parents, hedged or derived indexes.
    data_tests:
      - indexbook.well_formed:
          name: index_divisors_is_well_formed
          arguments:
            key: [index_id, date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The business day.
      - name: level
        data_type: double
        description: The price level in the base currency.
      - name: closing_market_value
        data_type: double
        description: What the shares held into the day are worth at its close, with the day's price adjustments. Null on the base day.
      - name: closing_divisor
        data_type: double
        description: The closing market value over the level.
      - name: market_value
        data_type: double
        description: What the shares held after the close, for the next open, are worth at that close.
      - name: divisor
        data_type: double
        description: For the next open. That day's index_holdings.index_shares over this are worth the level.

unit_tests:
  - name: the_divisor_takes_up_a_change_of_holdings
    description: The shares held into the day are worth 8 times the level, and those after its close 2 times.
    model: index_divisors
    given:
      - input: ref('int_index_values')
        format: csv
        rows: |
          index_id,date,price_usd,closing_value
          a,2024-05-31,800,200
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,date,base_date,return_type,currency,level
          a,2024-05-31,2024-01-02,price,USD,100
          a,2024-05-31,2024-01-02,gross,USD,200
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id
          a
    expect:
      format: csv
      rows: |
        closing_market_value,closing_divisor,market_value,divisor
        800,8,200,2
