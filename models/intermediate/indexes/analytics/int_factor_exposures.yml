models:
  - name: int_factor_exposures
    config: {meta: {scope: index}}
    description: One row per index, month end and factor, with the index's and the parent's weighted mean.

unit_tests:
  - name: a_factor_exposure_is_the_weighted_mean_score_of_the_latest_review
    description: >
      For size, the index has 0.5 x 2 + 0.5 x 0, since the security that joined later counts as 0. The parent has 0.25 x
      2 - 0.75 x 1. The scores of the earlier review are not used.
    model: int_factor_exposures
    given:
      - input: ref('int_month_end_weights')
        format: csv
        rows: |
          index_id,date,security_key,weight
          a,2024-05-31,1,0.5
          a,2024-05-31,3,0.5
          p,2024-05-31,1,0.25
          p,2024-05-31,2,0.75
      - input: ref('int_style_exposures')
        format: csv
        rows: |
          scoring_key,security_key,size,value,quality,momentum,volatility
          1,1,9,9,9,9,9
          2,1,2,4,-2,1,8
          2,2,-1,0,0,0,0
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,parent_id,review_date,scoring_key
          a,p,2023-11-30,1
          a,p,2024-05-31,2
      - input: ref('int_calendar')
        format: csv
        rows: |
          month_end
          2024-05-31
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-05-31
    expect:
      format: csv
      rows: |
        factor,exposure,parent_exposure
        size,1,-0.25
        value,2,1
        quality,-1,-0.5
        momentum,0.5,0.25
        volatility,4,2
