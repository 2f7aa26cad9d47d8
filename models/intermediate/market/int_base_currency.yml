models:
  - name: int_base_currency
    description: One row, with the currency in which values are added up and levels are published.

unit_tests:
  - name: pounds_and_pence_with_no_rates_stay_in_pounds
    model: int_base_currency
    given:
      - {input: ref('stg_securities'), rows: [{currency: GBP}, {currency: GBX}]}
      - input: ref('stg_currencies')
        rows:
          - {currency: GBP, major_currency: GBP}
          - {currency: GBX, major_currency: GBP}
          - {currency: EUR, major_currency: EUR}
      - {input: ref('stg_fx_rates'), rows: []}
    expect:
      rows: [{currency: GBP}]

  - name: a_market_with_rates_is_in_dollars
    model: int_base_currency
    given:
      - {input: ref('stg_securities'), rows: [{currency: GBP}]}
      - input: ref('stg_currencies')
        rows:
          - {currency: GBP, major_currency: GBP}
          - {currency: GBX, major_currency: GBP}
          - {currency: EUR, major_currency: EUR}
      - {input: ref('stg_fx_rates'), rows: [{currency: GBP}]}
    expect:
      rows: [{currency: USD}]

  - name: two_currencies_are_added_up_in_dollars
    model: int_base_currency
    given:
      - {input: ref('stg_securities'), rows: [{currency: GBP}, {currency: EUR}]}
      - input: ref('stg_currencies')
        rows:
          - {currency: GBP, major_currency: GBP}
          - {currency: GBX, major_currency: GBP}
          - {currency: EUR, major_currency: EUR}
      - {input: ref('stg_fx_rates'), rows: []}
    expect:
      rows: [{currency: USD}]
