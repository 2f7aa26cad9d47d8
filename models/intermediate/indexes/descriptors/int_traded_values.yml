models:
  - name: int_traded_values
    description: >
      One row per security and day with a close of its own that a liquidity descriptor looks at. has_traded is null
      where the volume is unknown.

unit_tests:
  - name: a_weekends_volume_is_added_to_mondays
    description: >
      (3 + 1) shares at 200p and 0.5 pounds to the dollar. Tuesday's volume is unknown, and Wednesday's is 0.
    model: int_traded_values
    given:
      - input: ref('int_data_dates')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,traded_value_3m
      - {input: ref('int_traded_months'), rows: []}
      - input: ref('int_dated_closes')
        format: csv
        rows: |
          security_key,date,close,volume
          1,2024-04-01,200,3
          1,2024-04-02,200,
          1,2024-04-03,200,0
      - input: ref('int_weekend_prices')
        format: csv
        rows: |
          security_id,date,stated_date,volume
          A,2024-04-01,2024-03-31,1
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,GBP,100,1000-01-01,9999-12-31
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          GBP,2024-04-01,0.5
          GBP,2024-04-02,0.5
          GBP,2024-04-03,0.5
    expect:
      format: csv
      rows: |
        date,has_traded,traded_value
        2024-04-01,true,16
        2024-04-02,,
        2024-04-03,false,0
