models:
  - name: int_currency_values
    config: {meta: {scope: index}}
    description: >
      One row per index or parent, major currency and business day: what its holdings are worth in that currency.
    columns:
      - name: closing_value
        description: The shares held after the close.
      - name: price_value
        description: >
          The shares held into the day, at the close times the PAF. gross_value adds cash dividends, and net_value then
          takes off tax.

unit_tests:
  - name: a_days_return_is_earned_by_the_shares_held_into_it
    description: 10 x (40 + 50) = 900, + 10 x 4 gross, - 10 x 3.5 net; then 20 x 40. The day of purchase earns nothing.
    model: int_currency_values
    given:
      - input: ref('int_parent_values')
        rows: []
      - input: ref('int_index_buckets')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to,scaled_shares,currency,bucket
          a,1,2024-01-02,2024-01-03,10,EUR,10686
          a,1,2024-01-03,9999-12-31,20,EUR,10686
      - input: ref('int_prices_by_week')
        format: csv
        rows: |
          security_key,week_end,monday,tuesday,wednesday
          1,2024-01-05,70,90,40
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,adjustment,cash_dividend,tax
          1,2024-01-02,0,8,2
          1,2024-01-03,50,4,3.5
    expect:
      format: csv
      rows: |
        date,closing_value,price_value,gross_value,net_value
        2024-01-02,900,0,0,0
        2024-01-03,800,900,940,905

  - name: a_position_is_valued_from_the_day_it_is_bought_to_the_day_it_is_sold
    description: The first is held from a Thursday to the Monday that starts the next bucket. The second stays.
    model: int_currency_values
    given:
      - input: ref('int_parent_values')
        rows: []
      - input: ref('int_index_buckets')
        format: csv
        rows: |
          index_id,security_key,valid_from,valid_to,scaled_shares,currency,bucket
          a,1,2024-02-01,2024-02-05,1,EUR,10686
          a,1,2024-02-01,2024-02-05,1,EUR,10687
          a,2,2024-02-02,9999-12-31,100,EUR,10686
          a,2,2024-02-02,9999-12-31,100,EUR,10687
      - input: ref('int_prices_by_week')
        format: csv
        rows: |
          security_key,week_end,monday,tuesday,wednesday,thursday,friday
          1,2024-02-02,1,2,3,4,5
          1,2024-02-09,6,7,,,
          2,2024-02-02,1,2,3,4,5
          2,2024-02-09,6,7,,,
      - input: ref('int_daily_adjustments')
        rows: []
    expect:
      format: csv
      rows: |
        date,closing_value,price_value
        2024-02-01,4,0
        2024-02-02,505,5
        2024-02-05,600,606
        2024-02-06,700,700
