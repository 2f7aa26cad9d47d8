models:
  - name: int_known_fundamentals
    description: >
      One row per data date, security and version of its accounts published by the data date. Per-share figures are on that
      day's share basis, and still in the unit that they were reported in.
    columns:
      - name: is_fresh
        description: Whether the period ended within `fundamentals_fresh_months` of the data date.
      - name: to_quote_currency
        description: Multiplies a figure into the unit that the security is quoted in. Null with no FX rate.

unit_tests:
  - name: accounts_count_once_published_and_move_to_the_data_dates_basis
    description: Fresh from 2022-04-30. Published before a split, 8 / 2 = 4. A euro is 100 x 0.5 / 2 = 25 pence.
    model: int_known_fundamentals
    overrides:
      vars: {fundamentals_fresh_months: 24}
    given:
      - input: ref('int_review_securities')
        format: csv
        rows: |
          security_key,security_id,data_date,quote_currency,currency,units_per_major,spot,effective_basis,effective_rights
          1,A,2024-04-30,GBX,GBP,100,0.5,2,1
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          security_id,period_end,available_date,period_type,currency,eps,book_value_per_share
          A,2022-04-29,2022-07-01,annual,,8,16
          A,2022-04-30,2022-07-01,interim,,8,16
          A,2023-12-31,2024-04-30,annual,EUR,8,16
          A,2024-03-31,2024-05-01,interim,,8,16
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,reflected_basis,reflected_rights,effective_rights,effective_basis
          1,1000-01-01,2024-03-01,1,1,1,1
          1,2024-03-01,9999-12-31,2,1,1,1
      - input: ref('stg_currencies')
        format: csv
        rows: |
          currency,major_currency,units_per_major
          GBX,GBP,100
          EUR,EUR,1
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-04-30,2
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,quote_currency,currency,units_per_major,valid_from,valid_to
          1,GBX,GBP,100,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        period_end,is_fresh,eps,book_value_per_share,to_quote_currency
        2022-04-29,false,4,8,1
        2022-04-30,true,4,8,1
        2023-12-31,true,8,16,25
