models:
  - name: int_property_complements
    description: One row per country, quarter and sector that the standard VBI hides, for itself or to cover another.

unit_tests:
  - name: more_sectors_are_hidden_smallest_first_until_they_are_safe_together
    description: >
      In quarter 1 Hotel and Retail are safe together. In quarter 2 x holds 90 of their 100, so Office goes too, which
      makes it 90 of 200.
    model: int_property_complements
    overrides:
      vars: {property_min_assets: 2, property_min_contributors: 1, property_max_contributor_share: 0.75}
    given:
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,indicator,quarter,sector,value,disclosure_risk
          DE,standard_vbi,1,Hotel,10,too_few_assets
          DE,standard_vbi,1,Retail,10,
          DE,standard_vbi,1,Office,100,
          DE,standard_vbi,2,Hotel,90,too_few_assets
          DE,standard_vbi,2,Retail,10,
          DE,standard_vbi,2,Office,100,
          DE,standard_vbi,2,Industrial,200,
      - input: ref('int_property_totals')
        format: csv
        rows: |
          country,indicator,quarter,sector,contributor,assets,base
          DE,standard_vbi,1,Hotel,x,1,10
          DE,standard_vbi,1,Retail,y,2,10
          DE,standard_vbi,1,Office,z,2,100
          DE,standard_vbi,2,Hotel,x,1,90
          DE,standard_vbi,2,Retail,y,2,10
          DE,standard_vbi,2,Office,z,2,100
          DE,standard_vbi,2,Industrial,y,2,200
    expect:
      format: csv
      rows: |
        quarter,sector
        1,Hotel
        1,Retail
        2,Hotel
        2,Retail
        2,Office
