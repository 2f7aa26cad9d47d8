models:
  - name: int_relative_z_scores
    description: One row per scoring_key, security and descriptor, standardized again among its peers, if it has any.

unit_tests:
  - name: z_scores_are_standardized_again_among_peers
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
          sample_key,descriptor,security_key,z_score
          1,roe,1,-1
          1,roe,2,0
          1,roe,3,1
          1,roe,4,0
          1,roe,5,0
          1,roe,6,0
          1,roe,7,0
          1,roe,8,1.875
      - input: ref('int_peer_groups')
        format: csv
        rows: |
          sample_key,scoring_key,security_key,peer_key
          1,1,1,1
          1,1,2,1
          1,1,3,3
          1,1,4,4
          1,1,5,4
          1,1,6,4
          1,1,7,4
          1,1,8,4
          1,2,3,
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          scoring_key,descriptor
          1,roe
          2,roe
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
