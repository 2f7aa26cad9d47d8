models:
  - name: int_peer_groups
    description: "One row per scoring_key and member: the group that it is compared within."
    columns:
      - name: peer_key
        description: The smallest security_key among its peers. Null with no peer groups.

unit_tests:
  - name: peers_share_every_grouping_and_those_without_an_attribute_are_one_group
    description: "By country and business: 1 and 2 match, 3 is abroad, and 4 and 5 both lack the attribute."
    model: int_peer_groups
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          scoring_key,members_key,peer_groups
          1,1,"[business, country]"
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,country,attributes
          1,1,GB,{business=coal}
          1,2,GB,{business=coal}
          1,3,JP,{business=coal}
          1,4,GB,
          1,5,GB,{other=x}
    expect:
      format: csv
      rows: |
        security_key,peer_key
        1,1
        2,1
        3,3
        4,4
        5,4
