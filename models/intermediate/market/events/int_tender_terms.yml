models:
  - name: int_tender_terms
    description: >
      One row per partial tender offer: its premium, estimated entitlement and final pro-ration, whichever rule applies.
    columns:
      - name: cum_date
        description: The business day before it takes effect, whose price and FX the premium uses.
      - name: offer_price
        description: >
          In the unit that the security is quoted in, at the FX of effective_date. A Dutch auction's final price.
      - name: is_priced
        description: Whether there is both a bid and an earlier close to compare it with.

unit_tests:
  - name: an_offer_is_compared_at_each_days_fx_and_fractions_stop_at_one
    description: USD 50 x 2 / 80 - 1; e = 0.375 / 0.75; f = 0.375 / 0.5. B's 1.5 is 1. C's f is stated; D has none.
    model: int_tender_terms
    given:
      - input: ref('stg_tender_offers')
        format: csv
        rows: |
          security_id,offer_type,offer_price,offer_currency,final_price,sought_fraction,non_participating_fraction,participation_fraction,proration,ex_date,stated_date
          A,fixed_price,50,USD,,0.375,0.25,0.5,,2024-01-08,2024-01-08
          B,fixed_price,100,,,0.75,0.5,0.5,,2024-01-08,2024-01-08
          C,dutch_auction,100,,120,0.25,0,0.5,0.125,2024-01-08,2024-01-08
          D,open_market,100,,,0.25,0,,,2024-01-08,2024-01-08
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
          2,B
          3,C
          4,D
      - input: ref('stg_currencies')
        format: csv
        rows: |
          currency,major_currency,units_per_major
          EUR,EUR,1
          USD,USD,1
      - input: ref('int_effective_dates')
        format: csv
        rows: |
          security_key,stated_date,effective_date,previous_close,currency,units_per_major
          1,2024-01-08,2024-01-08,80,EUR,1
          2,2024-01-08,2024-01-08,80,EUR,1
          3,2024-01-08,2024-01-08,80,EUR,1
          4,2024-01-08,2024-01-08,80,EUR,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-05,2
          EUR,2024-01-08,4
          USD,2024-01-05,1
          USD,2024-01-08,1
      - input: ref('int_running_terms')
        format: csv
        rows: |
          security_key,shares,paid,valid_from,valid_to
          1,1,0,1000-01-01,9999-12-31
          2,1,0,1000-01-01,9999-12-31
          3,1,0,1000-01-01,9999-12-31
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,quote_currency,valid_from,valid_to
          1,EUR,1000-01-01,9999-12-31
          2,EUR,1000-01-01,9999-12-31
          3,EUR,1000-01-01,9999-12-31
          4,EUR,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,offer_price,premium,minimum_entitlement,final_proration
        1,200,0.25,0.5,0.75
        2,100,0.25,1,1
        3,120,0.5,0.25,0.125
        4,,,0.25,
