models:
  - name: int_property_suppressions
    description: One row per country, sector or total, quarter and indicator that is not published, with the reason.

unit_tests:
  - name: a_sector_that_a_wider_sample_hides_is_hidden_in_the_narrower_ones
    description: >
      The standard VBI hides Hotel for itself and Retail to cover it, so the TLI hides both. Office is too thin in the
      continuous VBI, which hides it in the TLI but not in the standard VBI.
    model: int_property_suppressions
    given:
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,quarter,sector,indicator,disclosure_risk
          DE,1,Hotel,standard_vbi,too_few_assets
          DE,1,Hotel,tli,
          DE,1,Retail,standard_vbi,
          DE,1,Retail,tli,
          DE,1,Office,standard_vbi,
          DE,1,Office,continuous_vbi,too_few_assets
          DE,1,Office,tli,
      - input: ref('int_property_complements')
        format: csv
        rows: |
          country,quarter,sector
          DE,1,Hotel
          DE,1,Retail
      - {input: ref('int_property_totals'), rows: []}
    expect:
      format: csv
      rows: |
        sector,indicator,reason
        Hotel,standard_vbi,too_few_assets
        Hotel,tli,complementary
        Retail,standard_vbi,complementary
        Retail,tli,complementary
        Office,continuous_vbi,too_few_assets
        Office,tli,complementary

  - name: a_total_is_hidden_if_it_leaves_over_one_sector_or_sectors_that_are_unsafe_together
    description: >
      Quarter 1 hides one sector. Quarter 2 hides two, with 2 assets between them. Quarter 3 hides two with the 3 that
      are needed, and keeps its total.
    model: int_property_suppressions
    overrides:
      vars: {property_min_assets: 3, property_min_contributors: 1, property_max_contributor_share: 1}
    given:
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,indicator,quarter,sector,disclosure_risk
          DE,tli,1,Hotel,dominant_contributor
          DE,tli,1,All,
          DE,tli,2,Hotel,too_few_assets
          DE,tli,2,Retail,too_few_assets
          DE,tli,2,All,
          DE,tli,3,Hotel,too_few_assets
          DE,tli,3,Retail,too_few_assets
          DE,tli,3,All,
      - input: ref('int_property_totals')
        format: csv
        rows: |
          country,indicator,quarter,sector,contributor,assets,base
          DE,tli,1,Hotel,x,3,10
          DE,tli,2,Hotel,x,1,10
          DE,tli,2,Retail,y,1,10
          DE,tli,3,Hotel,x,1,10
          DE,tli,3,Retail,y,2,10
      - {input: ref('int_property_complements'), rows: []}
    expect:
      format: csv
      rows: |
        quarter,sector,reason
        1,Hotel,dominant_contributor
        1,All,complementary
        2,Hotel,too_few_assets
        2,Retail,too_few_assets
        2,All,complementary
        3,Hotel,too_few_assets
        3,Retail,too_few_assets

  - name: a_total_whose_sample_lacks_a_hidden_sector_is_hidden
    description: The continuous VBI has no hotels, so the standard total less the continuous one would be Hotel.
    model: int_property_suppressions
    given:
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,quarter,sector,indicator,disclosure_risk
          DE,1,Hotel,standard_vbi,too_few_assets
          DE,1,All,standard_vbi,
          DE,1,All,continuous_vbi,
      - {input: ref('int_property_totals'), rows: []}
      - {input: ref('int_property_complements'), rows: []}
    expect:
      format: csv
      rows: |
        sector,indicator,reason
        Hotel,standard_vbi,too_few_assets
        All,continuous_vbi,complementary
