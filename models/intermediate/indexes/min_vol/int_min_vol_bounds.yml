models:
  - name: int_min_vol_bounds
    config: {meta: {scope: index}}
    description: One row per index, review and country, sector or factor, with the range that it must stay in.

unit_tests:
  - name: a_large_country_has_a_band_and_a_small_one_a_multiple
    description: JP is exactly large, so 0.25 ± 0.125. NZ may be 3 × 0.125. Size is 0.5 × 2 + 0.5 × -1 = 0.5, ± 0.25.
    model: int_min_vol_bounds
    given:
      - input: ref('int_min_vol_loadings')
        format: csv
        rows: |
          index_id,limit_type,category,parent_weight,loading
          i,country,JP,0.25,1
          i,country,NZ,0.125,1
          i,sector,10,0.125,1
          i,factor,size,0.5,2
          i,factor,size,0.5,-1
      - input: ref('int_min_vol_limits')
        format: csv
        rows: |
          index_id,large_country_weight,country_band,small_country_multiple,sector_band,size_band,value_band,quality_band,momentum_band
          i,0.25,0.125,3,0.0625,0.25,0.25,0.25,0.25
    expect:
      format: csv
      rows: |
        category,lower_bound,upper_bound
        JP,0.125,0.375
        NZ,,0.375
        10,0.0625,0.1875
        size,0.25,0.75
