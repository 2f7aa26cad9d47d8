models:
  - name: int_limit_bounds
    config: {meta: {scope: index}}
    description: One row per index, review, level and group that has a selected security and a limit.
    columns:
      - name: centre
        description: The parent weight that a band lies around.
      - name: size_order
        description: 1 for the group with the largest buffered weight.

unit_tests:
  - name: a_band_lies_around_the_parent_weight_of_the_groups_that_are_held
    description: >
      Nothing in gas is selected, so the centres are 0.125 and 0.25 of 0.5, with those that lack the attribute. Oil's
      own row replaces the general one, and 3 x 0.25 is below its 0.875.
    model: int_limit_bounds
    given:
      - input: ref('int_limit_members')
        format: csv
        rows: |
          index_id,review_date,members_key,level,group_id,security_key,buffered_weight
          a,2024-05-31,1,business,coal,1,0.25
          a,2024-05-31,1,business,oil,2,0.25
          a,2024-05-31,1,business,,3,0.5
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,parent_weight,attributes
          1,0.125,{business=coal}
          1,0.25,{business=oil}
          1,0.125,
          1,0.5,{business=gas}
      - input: ref('int_limits')
        format: csv
        rows: |
          index_id,level,group_id,min_weight,max_weight,band,max_parent_multiple
          a,business,,0.0625,,0.125,
          a,business,oil,,0.875,,3
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id
          a
    expect:
      format: csv
      rows: |
        group_id,centre,band,least_weight,most_weight
        coal,0.25,0.125,0.0625,1
        oil,0.5,,0,0.75

  - name: the_largest_issuer_has_its_own_cap
    description: A and B tie on buffered weight, and B is larger in the parent.
    model: int_limit_bounds
    given:
      - input: ref('int_limit_members')
        format: csv
        rows: |
          index_id,review_date,members_key,level,group_id,security_key,buffered_weight
          a,2024-05-31,1,issuer,A,1,0.50000000001
          a,2024-05-31,1,issuer,B,2,0.49999999999
      - input: ref('int_members')
        format: csv
        rows: |
          members_key,parent_weight,issuer_id
          1,0.125,A
          1,0.25,B
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,issuer_cap,largest_issuer_cap
          a,0.5,0.75
      - {input: ref('int_limits'), rows: []}
    expect:
      format: csv
      rows: |
        group_id,size_order,centre,most_weight
        B,1,0.25,0.75
        A,2,0.125,0.5
