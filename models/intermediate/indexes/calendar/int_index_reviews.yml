models:
  - name: int_index_reviews
    description: One row per index and review that is built, with its dates and the keys of the work that it shares.
    columns:
      - name: previous_review_date
        description: The last final review before it.
      - name: review_key
        description: An integer for the index and review, for models that join on them many times.
      - name: previous_key
        description: The `review_key` of the last final review before it.
      - name: rule_kind
        description: "`full` or `reweight` where the rules are run. At an official review that is only to compare with."
      - name: sample_key
        description: >
          The same for one parent, review date and data date, which share descriptors and z-scores. Null with no scores.
      - name: members_key
        description: The same for one sample with the same weights day and regions.
      - name: scoring_key
        description: The same for one sample with the same peer groups, which share relative z-scores and factors.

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
        review_date,kind,previous_review_date,announcement_date,parent_count,review_key,previous_key
        2024-06-07,full,,2024-05-31,2,1,
        2024-07-31,reweight,2024-06-07,2024-07-18,1,2,1

  - name: indexes_with_the_same_parent_dates_and_peers_share_their_work
    description: All share the sample. b differs from a only in regions, which its peers ignore. c has other peers.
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
          index_id,regions_id,peer_groups
          a,a,[country]
          b,b,[country]
          c,a,[sector]
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date
          p,2024-05-31
      - {input: ref('int_calendar_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,sample_key,members_key,scoring_key,review_key,previous_key
        a,1,1,1,1,
        b,1,2,1,2,
        c,1,1,2,3,
