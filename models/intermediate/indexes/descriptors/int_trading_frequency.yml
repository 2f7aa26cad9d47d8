models:
  - name: int_trading_frequency
    description: >
      One row per data date and security with a volume: the part of its market's days on which it traded.

unit_tests:
  - name: trading_days_are_counted_against_the_countrys
    description: >
      The market was open on three days. 2 traded on one of the two for which that is known. 3 is abroad, and 4 has no
      volume.
    model: int_trading_frequency
    given:
      - input: ref('int_data_dates')
        format: csv
        rows: |
          data_date,descriptor
          2024-04-30,trading_frequency_3m
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,country,valid_from,valid_to
          1,GB,1000-01-01,9999-12-31
          2,GB,1000-01-01,9999-12-31
          3,US,1000-01-01,9999-12-31
          4,GB,1000-01-01,9999-12-31
      - input: ref('int_traded_values')
        format: csv
        rows: |
          security_key,date,has_traded
          1,2024-04-01,true
          1,2024-04-02,true
          1,2024-04-03,true
          1,2024-04-04,false
          2,2024-04-01,true
          2,2024-04-02,
          2,2024-04-04,
          3,2024-04-05,true
          4,2024-04-01,
    expect:
      format: csv
      rows: |
        security_key,trading_frequency_3m
        1,1
        2,0.5
        3,1
