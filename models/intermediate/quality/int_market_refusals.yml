models:
  - name: int_market_refusals
    description: >
      One row per gap in the market data that no rule can bridge: an FX rate, a region, a spin-off's price, or two
      versions of the same accounts. Any row stops the build.

unit_tests:
  - name: missing_fx_regions_and_spin_off_prices_are_refused_by_name
    description: EUR starts on the day it is needed and JPY a day late. A has no region, and its spin-off B no close.
    model: int_market_refusals
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - input: ref('int_fx_needs')
        format: csv
        rows: |
          currency,date,purpose
          EUR,2024-01-02,to value B
          JPY,2024-01-02,to value A
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,security_id,region
          1,1,A,
          1,2,B,Europe
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,members_key,pricing_date
          a,1,2024-05-31
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,country,valid_from,valid_to,currency
          1,JP,1000-01-01,9999-12-31,USD
          2,DE,1000-01-01,9999-12-31,USD
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id,exit_date
          1,A,9999-12-31
          2,B,9999-12-31
      - input: ref('int_spin_offs')
        format: csv
        rows: |
          security_key,child_key,effective_date,child_close
          1,2,2024-01-03,
          1,2,2024-01-04,5
      - {input: ref('stg_fundamentals'), rows: []}
      - input: ref('int_fx_quotes')
        format: csv
        rows: |
          currency,date
          EUR,2024-01-02
          JPY,2024-01-03
      - {input: ref('int_exit_closes'), rows: []}
    expect:
      format: csv
      rows: |
        cause
        no JPY rate on or before 2024-01-02. It is needed to value A
        "country JP of A has no region in a. Add a row to index_regions for it or for the country *, which stands for all others"
        "the spin-off of B from A on 2024-01-03 has no price. Give the event a price, or the security a close on that day"
