models:
  - name: int_instrument_returns
    description: >
      One row per instrument that is held and business day: its gross return in USD.

unit_tests:
  - name: a_security_earns_its_gross_return_in_us_dollars_until_it_leaves
    description: >
      16 euros at 2 to the dollar become 10, and a dividend of 2, at 1 to the dollar, so 12 / 8 - 1. A split in two then
      leaves the value as it was.
    model: int_instrument_returns
    given:
      - {input: ref('int_underlying_levels'), rows: []}
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          instrument_type,instrument_id
          security,A
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_id,security_key
          A,1
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,2024-01-04
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,valid_from,valid_to,currency,units_per_major
          1,2020-01-01,9999-12-31,EUR,1
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,date,price
          1,2024-01-02,16
          1,2024-01-03,10
          1,2024-01-04,5
          1,2024-01-05,5
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,adjustment,cash_dividend,conversion
          1,2024-01-03,0,2,1
          1,2024-01-04,5,0,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-02,2
          EUR,2024-01-03,1
          EUR,2024-01-04,1
          EUR,2024-01-05,1
      - {input: ref('indexes'), rows: []}
      - {input: ref('index_levels'), rows: []}
      - {input: ref('stg_currencies'), rows: []}
      - {input: ref('int_market_span'), rows: []}
    expect:
      format: csv
      rows: |
        date,daily_return
        2024-01-03,0.5
        2024-01-04,0

  - name: an_index_earns_its_gross_return_and_a_currency_its_spot_move_alone
    description: >
      The euro doubles against the dollar, and earns no interest. The index gains 25% in euros, so 1.25 x 2 - 1 in
      dollars.
    model: int_instrument_returns
    given:
      - {input: ref('int_underlying_levels'), rows: []}
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          instrument_type,instrument_id
          index,h
          currency,EUR
      - input: ref('indexes')
        format: csv
        rows: |
          index_id,method,currency,base_date
          h,hedged,EUR,2024-01-02
      - input: ref('index_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          h,gross,EUR,2024-01-02,100
          h,gross,EUR,2024-01-03,125
          h,net,EUR,2024-01-03,110
      - input: ref('stg_currencies')
        format: csv
        rows: |
          currency,major_currency
          EUR,EUR
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot,short_rate
          EUR,2024-01-02,2,0.5
          EUR,2024-01-03,1,0.5
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date
          2024-01-02
      - {input: ref('int_securities'), rows: []}
      - {input: ref('int_security_ids'), rows: []}
      - {input: ref('int_listings'), rows: []}
      - {input: ref('int_daily_prices'), rows: []}
      - {input: ref('int_daily_adjustments'), rows: []}
    expect:
      format: csv
      rows: |
        instrument_id,daily_return
        h,1.5
        EUR,1
