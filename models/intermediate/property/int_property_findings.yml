models:
  - name: int_property_findings
    description: One row per country or composite and kind of finding. By default no row names an asset.

unit_tests:
  - name: dropped_sales_and_ignored_valuations_are_counted_and_no_asset_is_named
    description: Two of three sales are dropped, for different reasons. One of two valuations comes after the sale.
    model: int_property_findings
    overrides:
      vars: {property_valuation_lag_quarters: 2, property_max_price_gap: 0.5}
    given:
      - input: ref('stg_property_assets')
        format: csv
        rows: |
          asset_id,country,contributor
          a,DE,x
      - input: ref('stg_property_valuations')
        format: csv
        rows: |
          asset_id,quarter,source_file,source_line
          a,1,v.csv,2
          a,3,v.csv,3
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          asset_id,purchase_quarter,sale_quarter
          a,0,2
      - input: ref('int_property_sales')
        format: csv
        rows: |
          country,drop_reason
          DE,
          DE,no_valuation
          DE,far_from_valuation
      - {input: ref('int_property_interpolations'), rows: []}
      - {input: ref('int_property_spans'), rows: []}
      - {input: ref('property_indicators'), rows: []}
      - {input: ref('int_property_flow_rows'), rows: []}
      - input: ref('int_property_warnings')
        format: csv
        rows: |
          asset_id,message
          a,Named.
          ,Unnamed.
    expect:
      format: csv
      rows: |
        severity,message
        notice,"1 of the sales in DE cannot be used for the TLI, having no valuation of their own 2 quarters before."
        notice,"1 of the sales in DE cannot be used for the TLI, being more than 50% from their valuation."
        warning,"1 of the valuations in DE fall before a purchase or after a sale, and are ignored. Check their dates, or add the missing purchase to property_transactions. The first is in v.csv, line 3."
        warning,Unnamed.

  - name: empty_gaps_incomplete_quarters_unknown_contributors_and_missing_sizes_are_reported
    description: DE has one of each, and EU lacks a size. FR has nothing to report.
    model: int_property_findings
    given:
      - input: ref('stg_property_assets')
        rows:
          - {country: DE, contributor: ''}
          - {country: FR, contributor: x}
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,country
          1,DE
          2,FR
      - input: ref('int_property_interpolations')
        format: csv
        rows: |
          holding_key,is_usable
          1,false
          2,true
      - input: ref('int_property_spans')
        format: csv
        rows: |
          country,last_quarter,last_whole_quarter
          DE,8097,8096
          FR,8097,8097
      - input: ref('property_indicators')
        format: csv
        rows: |
          market_id,indicator,suppression_reason
          EU,standard_vbi,no_market_size
          FR,standard_vbi,
      - {input: ref('stg_property_valuations'), rows: []}
      - {input: ref('int_property_sales'), rows: []}
      - {input: ref('int_property_flow_rows'), rows: []}
      - {input: ref('int_property_warnings'), rows: []}
    expect:
      format: csv
      rows: |
        severity,check_name
        warning,property_not_interpolated
        notice,property_quarter_incomplete
        warning,property_contributor_unknown
        warning,property_composite_has_no_size
