models:
  - name: int_cross_rates
    config: {meta: {scope: index}}
    description: >
      One row per home currency, hedged currency and business day: spot and one-month forward, in units per home
      currency.
    columns:
      - name: cross_forward
        description: >
          Values an open forward. It is a fresh quote, or else from interest parity, or else spot times the last ratio
          of forward to spot.
      - name: contract_rate
        description: The same for a forward that is sold on this day, which needs a fresher quote.

unit_tests:
  - name: a_missing_or_stale_forward_comes_from_interest_parity_or_the_last_ratio
    description: >
      JPY is quoted: 32 / 4. CHF has no quote, so it is 4.25 x (1 + 1.5 / 12) / (1 + 0.75 / 12) = 4.5. The quote of NOK
      is too old to sell at, and that of DKK is too old for anything. GBP has no short rate, and keeps its ratio: 4 x 3
      / 2. SEK has nothing.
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
          h,NOK,2024-05-31
          h,DKK,2024-05-31
          h,GBP,2024-05-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,spot,forward,forward_age,forward_ratio,short_rate,date
          EUR,2,4,0,2,0.75,2024-05-31
          JPY,8,32,5,4,0,2024-05-31
          CHF,8.5,,,,1.5,2024-05-31
          NOK,8.5,64,25,4,1.5,2024-05-31
          DKK,8.5,64,26,4,1.5,2024-05-31
          GBP,8,64,26,3,,2024-05-31
          SEK,16,,,,,2024-05-31
    expect:
      format: csv
      rows: |
        currency,cross_spot,cross_forward,contract_rate,is_forward_quoted,is_contract_quoted
        JPY,4,8,8,true,true
        CHF,4.25,4.5,4.5,false,false
        NOK,4.25,16,4.5,true,false
        DKK,4.25,4.5,4.5,false,false
        GBP,4,6,6,false,false
        SEK,8,,,false,false
