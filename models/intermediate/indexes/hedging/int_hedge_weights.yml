models:
  - name: int_hedge_weights
    config: {meta: {scope: index}}
    description: >
      One row per hedged index, roll and major currency: its share of the holdings after the roll, at the sizing day's
      prices.

unit_tests:
  - name: currency_weights_value_the_new_shares_at_the_sizing_day
    description: 20 x 10 / 2 for a split, at FX 2, is 50. New listing 2 takes the roll's 10 x 15. 3 has just left.
    model: int_hedge_weights
    given:
      - input: ref('int_hedge_periods')
        format: csv
        rows: |
          index_id,underlying_index_id,roll_date,sizing_date
          h,a,2024-06-28,2024-06-27
      - input: ref('int_positions')
        format: csv
        rows: |
          index_id,security_key,currency,valid_from,valid_to,scaled_shares,bucket
          a,1,EUR,2024-06-28,9999-12-31,20,10691
          a,2,USD,2024-06-28,9999-12-31,10,10691
          a,3,USD,2024-05-31,2024-06-28,10,10691
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-06-27,10
          1,2024-06-28,6
          2,2024-06-28,15
          3,2024-06-28,15
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,share_paf,conversion
          1,2024-06-28,2,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-06-27,2
          EUR,2024-06-28,4
          USD,2024-06-27,1
    expect:
      format: csv
      rows: |
        currency,weight
        EUR,0.25
        USD,0.75
