models:
  - name: int_barred_members
    config: {meta: {scope: index}}
    description: One row per index, full review, member and level at which its group has a max_weight of 0.

unit_tests:
  - name: a_group_with_no_weight_is_not_eligible
    description: Every country has 0 but GB, whose own row replaces that.
    model: int_barred_members
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key,rule_kind,method
          a,2024-05-31,1,full,rules
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,country
          1,1,GB
          1,2,JP
      - input: ref('int_limits')
        format: csv
        rows: |
          index_id,level,group_id,max_weight,band
          a,country,,0,
          a,country,GB,,0.5
    expect:
      format: csv
      rows: |
        security_key,group_id
        2,JP
