models:
  - name: int_cross_rates
    config: {meta: {scope: index}}
    description: >
      One row per home currency, hedged currency and business day: spot and one-month forward, in units per home
      currency.
    columns:
      - name: cross_forward
        description: From interest parity where none is quoted. Null with no short rate either.

unit_tests:
  - name: a_missing_forward_comes_from_interest_parity
    description: "JPY is quoted: 32 / 4. CHF: 4.25 x (1 + 1.5 / 12) / (1 + 0.75 / 12) = 4.5. SEK has no rate."
    model: int_cross_rates
    given:
      - input: ref('int_hedge_periods')
        format: csv
        rows: |
          index_id,roll_date,home_currency
          h,2024-05-31,EUR
      - input: ref('int_hedge_weights')
        format: csv
        rows: |
          index_id,currency,roll_date
          h,EUR,2024-05-31
          h,JPY,2024-05-31
          h,CHF,2024-05-31
          h,SEK,2024-05-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,spot,forward,short_rate,date
          EUR,2,4,0.75,2024-05-31
          JPY,8,32,0,2024-05-31
          CHF,8.5,,1.5,2024-05-31
          SEK,16,,,2024-05-31
    expect:
      format: csv
      rows: |
        currency,cross_spot,cross_forward,is_from_parity
        JPY,4,8,false
        CHF,4.25,4.5,true
        SEK,8,,true
