models:
  - name: int_market_value
    description: "One row per data date and security: its float market value in US dollars."

unit_tests:
  - name: market_value_is_float_shares_times_price_in_dollars
    description: 3 x 400p / 0.5. Nobody wants the earlier date.
    model: int_market_value
    given:
      - input: ref('int_review_securities')
        format: csv
        rows: |
          data_date,security_key,price,units_per_major,spot
          2024-04-30,1,400,100,0.5
          2024-03-29,1,400,100,0.5
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,market_value
          2024-03-29,roe
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,valid_from,valid_to,float_shares
          1,1000-01-01,9999-12-31,3
    expect:
      format: csv
      rows: |
        market_value
        24
