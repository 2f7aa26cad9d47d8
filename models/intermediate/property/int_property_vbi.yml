models:
  - name: int_property_vbi
    description: One row per country, sector or total, quarter and valuation-based indicator, as published.

unit_tests:
  - name: a_level_is_chained_from_100_and_starts_again_after_a_quarter_with_no_figure
    description: >
      100 x 1.5 x 0.5. Quarter 3 is suppressed and shows nothing, so quarter 4 is 100 x 1.25. Quarter 5 has no data, so
      quarter 6 starts from 100 there.
    model: int_property_vbi
    given:
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,sector,indicator,quarter,ratio,income_return,asset_count
          DE,All,standard_vbi,1,0.5,0.125,9
          DE,All,standard_vbi,2,-0.5,0.125,9
          DE,All,standard_vbi,3,0.5,0.125,2
          DE,All,standard_vbi,4,0.25,0.125,9
          DE,All,standard_vbi,6,1,0.125,9
      - input: ref('int_property_suppressions')
        format: csv
        rows: |
          country,sector,indicator,quarter,reason
          DE,All,standard_vbi,3,too_few_assets
    expect:
      format: csv
      rows: |
        quarter,base_quarter,level,growth,income_return,asset_count,suppression_reason
        0,0,100,,,,
        1,0,150,0.5,0.125,9,
        2,0,75,-0.5,0.125,9,
        3,,,,,,too_few_assets
        4,3,125,0.25,0.125,9,
        5,5,100,,,,
        6,5,200,1,0.125,9,
