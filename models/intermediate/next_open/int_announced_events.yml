models:
  - name: int_announced_events
    description: >
      One row per corporate event, dividend, tender offer and result of an offer that has not taken effect by the last
      price date.
    columns:
      - name: date
        description: The first business day on which it can take effect.
      - name: quoted_value
        description: >
          The amount, or else the price, in the units of the security's last price at the last FX rates. For a spin-off,
          it is in those of the new security. Null if a rate is missing.

unit_tests:
  - name: what_has_not_taken_effect_waits_for_the_next_open_or_its_own_day
    description: >
      The first split has taken effect, the second went ex in a suspension, and the last comes after the delisting. Two
      dividends in dollars add up to 3 x 75 pence. An offer and its result have a row each.
    model: int_announced_events
    given:
      - {input: ref('int_history_starts'), rows: []}
      - input: ref('stg_corporate_events')
        format: csv
        rows: |
          security_id,stated_date,event_type,ratio
          A,2024-01-02,split,2
          A,2024-01-04,split,3
          A,2024-01-19,delisting,
          A,2024-01-22,split,4
      - input: ref('stg_dividends')
        format: csv
        rows: |
          security_id,stated_date,kind,amount,currency
          A,2024-01-06,regular,1,USD
          A,2024-01-06,regular,2,USD
          A,2024-01-09,special,8,
      - input: ref('stg_tender_offers')
        format: csv
        rows: |
          security_id,stated_date,offer_type,offer_price,sought_fraction,participation_fraction,result_due_date
          A,2024-01-10,fixed_price,500,0.25,0.5,2024-01-17
      - input: ref('int_effective_dates')
        format: csv
        rows: |
          security_id,stated_date
          A,2024-01-02
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id,exit_date
          1,A,2024-01-19
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,quote_currency,valid_from,valid_to
          1,GBX,1000-01-01,9999-12-31
      - input: ref('int_last_prices')
        format: csv
        rows: |
          security_key,last_date,open_date,currency,fx_rate
          1,2024-01-05,2024-01-08,GBX,75
      - input: ref('stg_currencies')
        format: csv
        rows: |
          currency,major_currency,units_per_major
          GBX,GBP,100
          USD,USD,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-01-05,0.75
          USD,2024-01-05,1
    expect:
      format: csv
      rows: |
        event_type,date,is_at_open,ratio,currency,quoted_value
        split,2024-01-08,true,3,,
        dividend,2024-01-08,true,,USD,225
        special_dividend,2024-01-09,false,,GBX,8
        tender_offer,2024-01-10,false,0.25,GBX,500
        tender_offer_result,2024-01-17,false,0.5,GBX,500
        delisting,2024-01-19,false,,,
