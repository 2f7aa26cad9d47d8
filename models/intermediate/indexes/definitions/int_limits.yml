models:
  - name: int_limits
    description: One row per index, level and group that it names, own or inherited.
    columns:
      - name: group_id
        description: Null in the row for each other group.

unit_tests:
  - name: a_sector_by_name_replaces_the_same_sector_by_code
    description: The child's row for Energy replaces the base's row for 10, and it inherits the row for each sector.
    model: int_limits
    given:
      - input: ref('stg_index_limits')
        format: csv
        rows: |
          index_id,level,group,max_weight
          base,sector,,0.5
          base,sector,10,0.25
          child,Sector,energy,0.125
      - input: ref('int_fields')
        format: csv
        rows: |
          field,spelling,kind
          sector,sector,grouping
      - input: ref('int_group_names')
        format: csv
        rows: |
          field,group_id,spelling
          sector,10,10
          sector,10,energy
      - input: ref('int_index_lineage')
        format: csv
        rows: |
          index_id,base_id,depth
          base,base,0
          child,child,0
          child,base,1
    expect:
      format: csv
      rows: |
        index_id,level,group_id,max_weight
        base,sector,,0.5
        base,sector,10,0.25
        child,sector,,0.5
        child,sector,10,0.125
