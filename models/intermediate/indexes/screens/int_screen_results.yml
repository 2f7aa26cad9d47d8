models:
  - name: int_screen_results
    config: {meta: {scope: index}}
    description: >
      One row per index, full review, member and screen that it fails, as a newcomer or as a current constituent.

unit_tests:
  - name: a_value_is_compared_at_ten_decimals
    description: >
      2 is on the threshold of 2. Members are held to 1 for at_least. 4 has no value, which only at_least fails.
    model: int_screen_results
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key,parent_id,rule_kind,method,data_date
          a,2024-05-31,1,p,full,rules,2024-04-30
      - input: ref('int_screens')
        format: csv
        rows: |
          index_id,screen_id,field,field_kind,operator,basis,number,member_number,if_missing
          a,at_least,x,descriptor,at_least,value,2,1,fail
          a,above,x,descriptor,above,value,2,2,pass
          a,at_most,x,descriptor,at_most,value,2,2,pass
          a,below,x,descriptor,below,value,2,2,pass
          a,present,x,descriptor,present,value,,,fail
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,parent_weight
          1,1,0.5
          1,2,0.125
          1,3,0.125
          1,4,0.25
      - input: ref('int_descriptors')
        format: csv
        rows: |
          parent_id,security_key,descriptor,value,review_date,data_date
          p,1,x,1,2024-05-31,2024-04-30
          p,2,x,2.00000000001,2024-05-31,2024-04-30
          p,3,x,6,2024-05-31,2024-04-30
          p,4,x,,2024-05-31,2024-04-30
    expect:
      format: csv
      rows: |
        screen_id,security_key,fails_if_new,fails_if_held
        at_least,1,true,false
        at_least,4,true,true
        above,1,true,true
        above,2,true,true
        at_most,3,true,true
        below,2,true,true
        below,3,true,true
        present,4,true,true

  - name: a_threshold_can_follow_the_parent_mean_or_a_percentile
    description: >
      Over those with a value the mean is (0.5 + 0.25 + 0.75) / 0.75 = 2, and the 75th percentile lies halfway from 2 to
      6.
    model: int_screen_results
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key,parent_id,rule_kind,method,data_date
          a,2024-05-31,1,p,full,rules,2024-04-30
      - input: ref('int_screens')
        format: csv
        rows: |
          index_id,screen_id,field,field_kind,operator,basis,number,member_number,if_missing
          a,mean,x,descriptor,at_least,parent_mean,1.5,0.5,pass
          a,top,x,descriptor,at_most,percentile,0.75,1,pass
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,parent_weight
          1,1,0.5
          1,2,0.125
          1,3,0.125
          1,4,0.25
      - input: ref('int_descriptors')
        format: csv
        rows: |
          parent_id,security_key,descriptor,value,review_date,data_date
          p,1,x,1,2024-05-31,2024-04-30
          p,2,x,2,2024-05-31,2024-04-30
          p,3,x,6,2024-05-31,2024-04-30
          p,4,x,,2024-05-31,2024-04-30
    expect:
      format: csv
      rows: |
        screen_id,security_key,threshold,member_threshold
        mean,1,3,1
        mean,2,3,1
        top,3,4,6

  - name: a_list_names_groups_and_a_reweight_review_has_no_screens
    description: 2 lacks the attribute, which passes not_in.
    model: int_screen_results
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,members_key,parent_id,rule_kind,method,data_date
          a,2024-05-31,1,p,full,rules,2024-04-30
          a,2024-08-30,1,p,reweight,rules,2024-04-30
      - input: ref('int_screens')
        format: csv
        rows: |
          index_id,screen_id,field,field_kind,operator,listed,member_listed,if_missing
          a,business,business,grouping,not_in,[coal],[coal],pass
          a,sector,sector,grouping,in,"[20, 45]","[20, 45]",fail
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,gics_sector,attributes
          1,1,45,{business=coal}
          1,2,10,
      - {input: ref('int_descriptors'), rows: []}
    expect:
      format: csv
      rows: |
        review_date,screen_id,security_key,group_id
        2024-05-31,business,1,coal
        2024-05-31,sector,2,10
