models:
  - name: int_limit_refusals
    config: {meta: {scope: index}}
    description: One row per index whose limits cannot be met, with those that conflict. Any row stops the build.

unit_tests:
  - name: the_limits_that_conflict_are_named
    description: Two sectors cannot hold it all. Their bands have widened by 0.125.
    model: int_limit_refusals
    given:
      - input: ref('int_limit_solutions')
        format: csv
        rows: |
          index_id,review_date,status,widening,conflict_levels,conflict_groups,conflict_is_upper
          a,2024-05-31,conflict,0.125,"[sector, sector]","[10, 20]","[true, true]"
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,is_official
          a,2024-05-31,false
      - input: ref('int_limit_bounds')
        format: csv
        rows: |
          index_id,review_date,level,group_id,most_weight,centre,band,source_file,source_line
          a,2024-05-31,sector,10,0.5,0.125,0,index_limits.csv,2
          a,2024-05-31,sector,20,0.5,0.875,0,index_limits.csv,2
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id
          a
    expect:
      format: csv
      rows: |
        source_line,cause
        2,"the limits of a cannot be met at the review of 2024-05-31, even with each band wider by 12.5%. These conflict: sector 10, 20 at most 75% in all (index_limits.csv, line 2)"
