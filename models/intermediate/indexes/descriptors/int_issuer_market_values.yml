models:
  - name: int_issuer_market_values
    description: >
      One row per data date and security: the value of all its issuer's share classes on the data date.
    columns:
      - name: market_value
        description: Not float adjusted, in the unit that this security is quoted in.
      - name: currencies
        description: The major currencies of the classes that were added up.

unit_tests:
  - name: market_value_adds_the_issuers_live_share_classes
    description: 10 x 200p + 4 x USD 10 x 50p = 4000p. 2 delists that day, 3 the day before; 4 has changed issuer.
    model: int_issuer_market_values
    given:
      - {input: ref('int_data_dates'), rows: [{data_date: 2024-04-30}]}
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,exit_date
          1,9999-12-31
          2,2024-04-30
          3,2024-04-29
          4,9999-12-31
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,issuer_id,valid_from,valid_to,currency,units_per_major
          1,X,1000-01-01,9999-12-31,USD,1
          2,X,1000-01-01,9999-12-31,USD,1
          3,X,1000-01-01,9999-12-31,USD,1
          4,X,1000-01-01,2024-04-30,USD,1
          4,Y,2024-04-30,9999-12-31,USD,1
      - input: ref('int_daily_prices')
        format: csv
        rows: |
          security_key,price,date
          1,200,2024-04-30
          2,10,2024-04-30
          3,10,2024-04-30
          4,10,2024-04-30
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_key,shares,float_shares,valid_from,valid_to
          1,10,1,1000-01-01,9999-12-31
          2,4,1,1000-01-01,9999-12-31
          3,4,1,1000-01-01,9999-12-31
          4,4,1,1000-01-01,9999-12-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-04-30,0.5
          USD,2024-04-30,1
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
          3,USD,1,1000-01-01,9999-12-31
          4,USD,1,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_key,market_value,issuer_value
        1,4000,80
        2,80,80
        3,80,80
        4,40,40
