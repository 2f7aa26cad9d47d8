models:
  - name: int_property_refusals
    description: One row per second sale, mix of currencies or clash of ids. Any row stops the build.

unit_tests:
  - name: a_second_sale_mixed_currencies_and_a_composite_named_like_a_country_are_refused
    description: The asset b is bought again before its second sale, and FR has one currency, so those are sound.
    model: int_property_refusals
    given:
      - input: ref('stg_property_assets')
        format: csv
        rows: |
          country,currency
          DE,EUR
          DE,USD
          FR,EUR
      - input: ref('int_property_deals')
        format: csv
        rows: |
          asset_id,date,kind,previous_kind,previous_date
          a,2024-05-01,sale,sale,2024-02-01
          b,2024-05-01,sale,purchase,2024-02-01
      - input: ref('stg_property_market_sizes')
        format: csv
        rows: |
          market_id
          EU
          FR
    expect:
      format: csv
      rows: |
        cause
        "a is sold a second time on 2024-05-01, with no purchase since its sale on 2024-02-01"
        "the assets of DE are in EUR and USD, which cannot be added up. Give them in one currency"
        market_id FR is also a country of the assets
