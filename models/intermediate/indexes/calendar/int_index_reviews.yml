models:
  - name: int_index_reviews
    description: One row per index and review that is built, with its dates and the keys of the work that it shares.
    columns:
      - name: previous_review_date
        description: The last final review before it.
      - name: is_lead_in
        description: In a run with `since`, the official review before the index's start. No mart shows it.
      - name: rule_kind
        description: "`full` or `reweight` where the rules are run. At an official review that is only to compare with."
      - name: members_key
        description: >
          The same for reviews with one parent, review date, data date, weights day and set of regions, which share
          their rows of int_members. Null at an official review that cannot be scored.
      - name: scoring_key
        description: >
          The same for reviews with one parent, review date, data date and set of peer groups, which share relative
          z-scores and factors.

unit_tests:
  - name: only_the_earliest_pro_forma_review_is_built
    description: >
      The parent is empty in April, so a reweight review in May cannot start the index. Announcements are nine business
      days ahead, but never before the data date.
    model: int_index_reviews
    overrides:
      vars: {announcement_business_days: 9}
    given:
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          index_id,parent_id,review_date,data_date,scheduled_kind,can_be_first,status,is_official,is_displaced
          a,p,2024-04-30,2024-03-29,full,true,final,false,false
          a,p,2024-05-31,2024-04-30,reweight,false,final,false,false
          a,p,2024-06-07,2024-05-31,full,true,final,false,false
          a,p,2024-07-31,2024-05-31,reweight,false,pro_forma,false,false
          a,p,2024-08-30,2024-06-28,full,true,pro_forma,false,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id
          a
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date
          p,2024-05-31
          p,2024-06-07
          p,2024-06-07
          p,2024-07-31
          p,2024-08-30
      - {input: ref('int_calendar_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        review_date,kind,previous_review_date,announcement_date,parent_count
        2024-06-07,full,,2024-05-31,2
        2024-07-31,reweight,2024-06-07,2024-07-18,1

  - name: indexes_with_the_same_parent_dates_and_peers_share_their_work
    description: b differs from a only in regions, which its peers ignore. c has other peers.
    model: int_index_reviews
    given:
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          index_id,parent_id,review_date,data_date,scheduled_kind,can_be_first,status,is_official,is_displaced
          a,p,2024-05-31,2024-04-30,full,true,final,false,false
          b,p,2024-05-31,2024-04-30,full,true,final,false,false
          c,p,2024-05-31,2024-04-30,full,true,final,false,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,regions,peer_groups
          a,{GB=Europe},[country]
          b,{GB=UK},[country]
          c,{GB=Europe},[sector]
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date
          p,2024-05-31
      - {input: ref('int_calendar_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,members_key,scoring_key
        a,1,1
        b,2,1
        c,1,2
