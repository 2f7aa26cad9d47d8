models:
  - name: int_peer_groups
    description: >
      One row per scoring_key and member: the group that it is compared within. Peers have the same peer_region,
      peer_sector_group and other_groups.
    columns:
      - name: has_peers
        description: False where the index has no peer groups, and so keeps its z-scores as they are.

unit_tests:
  - name: peers_are_grouped_only_by_what_the_index_names
    description: The first scoring is the book's. The second goes by business and country, and 2 lacks the attribute.
    model: int_peer_groups
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          scoring_key,members_key,peer_groups
          1,1,"[region, sector_group]"
          2,1,"[business, country]"
          3,1,
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,security_key,region,sector_group,country,attributes
          1,1,UK,other,GB,{business=coal}
          1,2,Pacific,financials,JP,
    expect:
      format: csv
      rows: |
        scoring_key,security_key,has_peers,peer_region,peer_sector_group,other_groups
        1,1,true,UK,other,[]
        1,2,true,Pacific,financials,[]
        2,1,true,All,All,"[coal, GB]"
        2,2,true,All,All,"[NULL, JP]"
        3,1,false,All,All,[]
        3,2,false,All,All,[]
