models:
  - name: int_fx_quotes
    description: One row per FX quote. A retired currency follows its successor after its own last quote.

unit_tests:
  - name: a_retired_currency_follows_its_successor_after_its_last_quote
    description: Eight old units make a euro.
    model: int_fx_quotes
    given:
      - input: ref('stg_fx_rates')
        format: csv
        rows: |
          currency,stated_date,spot
          HRK,2022-12-30,7
          EUR,2022-12-30,0.75
          EUR,2023-01-02,0.5
      - input: ref('stg_currencies')
        format: csv
        rows: |
          currency,successor,units_per_successor
          HRK,EUR,8
          LTL,EUR,4
      - input: ref('int_currencies_in_use')
        format: csv
        rows: |
          currency
          HRK
    expect:
      format: csv
      rows: |
        currency,stated_date,spot
        HRK,2022-12-30,7
        EUR,2022-12-30,0.75
        EUR,2023-01-02,0.5
        HRK,2023-01-02,4
