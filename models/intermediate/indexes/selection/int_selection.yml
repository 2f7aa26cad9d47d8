models:
  - name: int_selection
    config: {meta: {scope: index}}
    description: >
      One row per index, review and eligible member. Each review starts from what the one before has become.
    columns:
      - name: place
        description: The running total of what the eligible in its group count for, its own included.
      - name: target
        description: The size of its group.
      - name: selection_reason
        description: "`priority`, `buffer` or `fill`, or `kept` at a reweight review. Null where it is not selected."

unit_tests:
  - name: selection_takes_priority_then_buffer_then_fill
    description: >
      Two places, with limits of 1 and 3. In May spin-off 5 stays in 3rd place; in November it is 4th and out, and 3 is
      eligible only as a constituent. The reweight review adds nothing.
    model: int_selection
    given:
      - input: ref('int_selection_rules')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,rule_kind,is_official,target_count,entry_limit,exit_limit
          a,a,2023-11-30,1000-01-01,full,false,2,0.5,1.5
          a,a,2024-05-31,2023-11-30,full,false,2,0.5,1.5
          a,a,2024-11-29,2024-05-31,full,false,2,0.5,1.5
          a,a,2025-05-30,2024-11-29,reweight,false,2,0.5,1.5
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,rank,security_key,bar_if_new,size
          a,2023-11-30,1,1,,1
          a,2023-11-30,2,2,,1
          a,2023-11-30,3,3,,1
          a,2024-05-31,1,3,,1
          a,2024-05-31,2,4,,1
          a,2024-05-31,3,6,screened_out,1
          a,2024-05-31,4,5,,1
          a,2024-11-29,1,3,screened_out,1
          a,2024-11-29,2,7,,1
          a,2024-11-29,3,1,,1
          a,2024-11-29,4,5,,1
          a,2025-05-30,1,1,no_additions,1
          a,2025-05-30,2,7,no_additions,1
      - input: ref('int_lot_values')
        format: csv
        rows: |
          carry_id,review_date,later_review_date,origin_key,security_key,needs_one_of_each
          a,2023-11-30,2024-05-31,1,1,
          a,2023-11-30,2024-05-31,1,5,
          a,2023-11-30,2024-05-31,2,4,[[4]]
          a,2024-05-31,2024-11-29,1,1,
          a,2024-05-31,2024-11-29,3,3,
          a,2024-05-31,2024-11-29,5,5,
          a,2024-11-29,2025-05-30,7,7,
      - {input: ref('int_official_weights'), rows: []}
    expect:
      format: csv
      rows: |
        review_date,security_key,selection_reason
        2023-11-30,1,priority
        2023-11-30,2,fill
        2023-11-30,3,
        2024-05-31,3,priority
        2024-05-31,4,
        2024-05-31,5,buffer
        2024-11-29,3,priority
        2024-11-29,7,fill
        2024-11-29,1,
        2024-11-29,5,
        2025-05-30,7,kept

  - name: each_group_is_filled_to_its_coverage
    description: In the first, 0.25 is short of a half, so the next is taken and overshoots. In the second, a half will do.
    model: int_selection
    given:
      - input: ref('int_selection_rules')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,rule_kind,is_official,target_coverage,entry_limit,exit_limit
          a,a,2023-11-30,1000-01-01,full,false,0.5,1,1
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,rank,security_key,size,selection_group
          a,2023-11-30,1,1,0.25,1
          a,2023-11-30,2,2,0.375,1
          a,2023-11-30,3,3,0.125,1
          a,2023-11-30,4,4,0.5,2
          a,2023-11-30,5,5,0.5,2
      - {input: ref('int_official_weights'), rows: []}
      - {input: ref('int_lot_values'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,place,selection_reason
        1,0.25,priority
        2,0.625,fill
        3,0.75,
        4,0.5,priority
        5,1,

  - name: a_fraction_rounds_half_up_and_limits_are_exact
    description: >
      Half of 3 is 2, and 2 x 0.49999999999999994 reaches place 1. A tiny fraction is 1. No count is above the eligible.
    model: int_selection
    given:
      - input: ref('int_selection_rules')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,rule_kind,is_official,target_fraction,target_count,entry_limit,exit_limit
          a,a,2023-11-30,1000-01-01,full,false,0.5,,0.49999999999999994,1
          b,a,2023-11-30,1000-01-01,full,false,0.001,,1,1
          c,a,2023-11-30,1000-01-01,full,false,,9,1,1
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,rank,security_key,size
          a,2023-11-30,1,1,1
          a,2023-11-30,2,2,1
          a,2023-11-30,3,3,1
          b,2023-11-30,1,1,1
          c,2023-11-30,1,1,1
      - {input: ref('int_official_weights'), rows: []}
      - {input: ref('int_lot_values'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,security_key,target,selection_reason
        a,1,2,priority
        a,2,2,fill
        a,3,2,
        b,1,1,priority
        c,1,1,priority

  - name: the_buffer_starts_from_the_official_review
    description: >
      The rules would have taken 1 in November, but the official review holds 2, which the buffer then keeps.
    model: int_selection
    given:
      - input: ref('int_selection_rules')
        format: csv
        rows: |
          index_id,carry_id,review_date,previous_review_date,rule_kind,is_official,target_count,entry_limit,exit_limit
          a,a,2023-11-30,1000-01-01,full,true,1,0,2
          a,a,2024-05-31,2023-11-30,full,false,1,0,2
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,rank,security_key,size
          a,2023-11-30,1,1,1
          a,2024-05-31,1,1,1
          a,2024-05-31,2,2,1
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,review_date,security_key
          a,2023-11-30,2
      - input: ref('int_lot_values')
        format: csv
        rows: |
          carry_id,review_date,later_review_date,origin_key,security_key
          a,2023-11-30,2024-05-31,1,1
          a,2023-11-30,2024-05-31,2,2
    expect:
      format: csv
      rows: |
        review_date,security_key,selection_reason
        2023-11-30,1,fill
        2024-05-31,1,
        2024-05-31,2,buffer
