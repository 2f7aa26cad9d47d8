models:
  - name: int_beta
    description: >
      One row per parent, data date and security with enough weeks: the slope of its weekly excess return on the parent's.

unit_tests:
  - name: beta_is_the_slope_over_enough_recent_weeks
    description: (0.5 x 1 + 0.5 x 1) / (0.25 + 0.25) = 2. 2 is a week short; parent q never moves, so has no slope.
    model: int_beta
    overrides:
      vars: {beta_weeks: 3, beta_min_weeks: 3}
    given:
      - input: ref('int_universe')
        format: csv
        rows: |
          review_date,parent_id,security_key
          2024-05-31,p,1
          2024-05-31,p,2
          2024-05-31,q,1
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date
          p,2024-05-31,2024-04-30
          q,2024-05-31,2024-04-30
      - input: ref('int_weekly_returns')
        format: csv
        rows: |
          security_key,week_end,excess_return
          1,2024-04-26,-1
          1,2024-04-19,0.5
          1,2024-04-12,1
          1,2024-04-05,9
          2,2024-04-26,0
          2,2024-04-19,0.5
      - input: ref('int_parent_weekly_returns')
        format: csv
        rows: |
          parent_id,week_end,excess_return
          p,2024-04-26,-0.5
          p,2024-04-19,0
          p,2024-04-12,0.5
          p,2024-04-05,1
          q,2024-04-26,0.25
          q,2024-04-19,0.25
          q,2024-04-12,0.25
      - input: ref('int_review_weeks')
        format: csv
        rows: |
          data_date,week_end,weeks_back
          2024-04-30,2024-04-26,0
          2024-04-30,2024-04-19,1
          2024-04-30,2024-04-12,2
          2024-04-30,2024-04-05,3
    expect:
      format: csv
      rows: |
        parent_id,security_key,beta
        p,1,2
