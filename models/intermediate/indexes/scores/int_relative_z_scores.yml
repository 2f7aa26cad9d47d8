models:
  - name: int_relative_z_scores
    description: One row per scoring_key, security and descriptor, standardized again among its peers, if it has any.

unit_tests:
  - name: z_scores_are_standardized_again_within_region_and_sector_group
    description: >
      -1 and a filled 0 become -1 and 1; alone is 0; mean 0.375 and deviation 0.75 give -0.5 and 2, clipped. With no
      peer groups, 1 stays 1.
    model: int_relative_z_scores
    overrides:
      vars: {winsorization_limit: 1.5}
    given:
      - input: ref('int_z_scores')
        format: csv
        rows: |
          parent_id,descriptor,security_key,z_score,review_date,data_date,score_transform
          p,roe,1,-1,2024-05-31,2024-04-30,none
          p,roe,2,0,2024-05-31,2024-04-30,none
          p,roe,3,1,2024-05-31,2024-04-30,none
          p,roe,4,0,2024-05-31,2024-04-30,none
          p,roe,5,0,2024-05-31,2024-04-30,none
          p,roe,6,0,2024-05-31,2024-04-30,none
          p,roe,7,0,2024-05-31,2024-04-30,none
          p,roe,8,1.875,2024-05-31,2024-04-30,none
      - input: ref('int_peer_groups')
        format: csv
        rows: |
          parent_id,scoring_key,security_key,has_peers,peer_region,peer_sector_group,other_groups,review_date,data_date
          p,1,1,true,UK,other,[],2024-05-31,2024-04-30
          p,1,2,true,UK,other,[],2024-05-31,2024-04-30
          p,1,3,true,UK,financials,[],2024-05-31,2024-04-30
          p,1,4,true,Pacific,other,[],2024-05-31,2024-04-30
          p,1,5,true,Pacific,other,[],2024-05-31,2024-04-30
          p,1,6,true,Pacific,other,[],2024-05-31,2024-04-30
          p,1,7,true,Pacific,other,[],2024-05-31,2024-04-30
          p,1,8,true,Pacific,other,[],2024-05-31,2024-04-30
          p,2,3,false,All,All,[],2024-05-31,2024-04-30
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          scoring_key,descriptor,score_transform
          1,roe,none
          2,roe,none
    expect:
      format: csv
      rows: |
        scoring_key,security_key,relative_z_score
        1,1,-1
        1,2,1
        1,3,0
        1,4,-0.5
        1,5,-0.5
        1,6,-0.5
        1,7,-0.5
        1,8,1.5
        2,3,1
