models:
  - name: int_selection_rules
    config: {meta: {scope: index}}
    description: >
      One row per index and review at which the rules select: the review before it, its size and its buffer.

unit_tests:
  - name: the_rules_select_unless_a_review_is_only_official_or_optimized
    description: >
      a's first review follows the beginning of time, and the rules cannot run beside its second. b is optimized.
    model: int_selection_rules
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,previous_review_date,method,rule_kind
          a,2023-11-30,,rules,full
          a,2024-05-31,2023-11-30,rules,
          a,2024-11-29,2024-05-31,rules,reweight
          b,2023-11-30,,min_vol,full
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,target_count
          a,250
          b,
    expect:
      format: csv
      rows: |
        index_id,review_date,previous_review_date,target_count
        a,2023-11-30,1000-01-01,250
        a,2024-11-29,2024-05-31,250
