models:
  - name: int_property_cells
    description: One row per country, sector or total, quarter and indicator, before any suppression.

unit_tests:
  - name: a_figure_is_a_ratio_of_sums_and_a_total_counts_each_contributor_once
    description: The total is (32 + 0) / (32 + 96), and its income return (8 + 12) / 128.
    model: int_property_cells
    given:
      - input: ref('int_property_totals')
        format: csv
        rows: |
          sector,contributor,assets,gain,base,income
          Office,x,1,32,32,8
          Retail,x,2,0,64,8
          Retail,y,1,0,32,4
    expect:
      format: csv
      rows: |
        sector,asset_count,contributor_count,ratio,income_return
        Office,1,1,1,0.25
        Retail,3,2,0,0.125
        All,4,2,0.25,0.15625

  - name: a_figure_needs_five_assets_three_contributors_and_none_above_three_quarters
    description: Quarter 1 just meets all three rules. Each later quarter just misses one.
    model: int_property_cells
    overrides:
      vars: {property_min_assets: 5, property_min_contributors: 3, property_max_contributor_share: 0.75}
    given:
      - input: ref('int_property_totals')
        format: csv
        rows: |
          quarter,sector,contributor,assets,base
          1,Office,x,3,75
          1,Office,y,1,15
          1,Office,z,1,10
          2,Office,x,2,75
          2,Office,y,1,15
          2,Office,z,1,10
          3,Office,x,3,75
          3,Office,y,2,25
          4,Office,x,3,76
          4,Office,y,1,14
          4,Office,z,1,10
    expect:
      format: csv
      rows: |
        quarter,sector,disclosure_risk
        1,Office,
        1,All,
        2,Office,too_few_assets
        2,All,too_few_assets
        3,Office,too_few_contributors
        3,All,too_few_contributors
        4,Office,dominant_contributor
        4,All,dominant_contributor
