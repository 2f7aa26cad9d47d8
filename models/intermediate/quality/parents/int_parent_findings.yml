models:
  - name: int_parent_findings
    description: One row per finding about a parent built by rule.

unit_tests:
  - name: a_country_with_no_volumes_is_warned_of_unless_it_is_newly_listed
    model: int_parent_findings
    given:
      - {input: ref('int_parent_rules'), rows: [{parent_id: p}]}
      - input: ref('int_parent_floors')
        rows: [{parent_id: p, floor: min_traded_ratio, descriptor: traded_ratio_12m}]
      - input: ref('int_parent_review_dates')
        rows: [{parent_id: p, review_date: 2022-05-31}, {parent_id: p, review_date: 2022-11-30}]
      - input: ref('int_parent_candidates')
        format: csv
        rows: |
          parent_id,review_date,country,months_listed,traded_ratio_12m
          p,2022-05-31,GB,40,0.5
          p,2022-05-31,GB,40,
          p,2022-05-31,DK,1,
          p,2022-11-30,DK,7,
      - {input: ref('int_parent_spells'), rows: [{parent_id: p}]}
      - {input: ref('int_parent_selection'), rows: []}
      - {input: ref('int_parent_selected'), rows: []}
      - {input: ref('int_securities'), rows: []}
      - {input: ref('stg_prices'), rows: []}
    expect:
      rows:
        - {check_name: parent_floor_without_figures, date: 2022-11-30}
