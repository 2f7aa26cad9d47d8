models:
  - name: int_screens
    description: One row per index and screen, own or inherited, with its numbers and lists read.
    columns:
      - name: listed
        description: The groups that the value names.
      - name: member_number
        description: What current constituents are held to.

unit_tests:
  - name: an_own_screen_replaces_the_whole_inherited_row
    description: The child's `size` does not keep the base's member_value. It inherits `yield`.
    model: int_screens
    given:
      - input: ref('stg_index_screens')
        format: csv
        rows: |
          index_id,screen_id,field,operator,value,member_value
          base,size,Market value,above,4,2
          base,yield,dividend_yield,above,1,
          child,size,market_value,above,8,
      - input: ref('int_fields')
        format: csv
        rows: |
          field,spelling,kind
          market_value,marketvalue,descriptor
          dividend_yield,dividendyield,descriptor
      - input: ref('int_index_lineage')
        format: csv
        rows: |
          index_id,base_id,depth
          base,base,0
          child,child,0
          child,base,1
      - {input: ref('int_group_names'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,screen_id,field,number,member_number
        base,size,market_value,4,2
        base,yield,dividend_yield,1,1
        child,size,market_value,8,8
        child,yield,dividend_yield,1,1
