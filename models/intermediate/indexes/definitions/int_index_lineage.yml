models:
  - name: int_index_lineage
    description: One row per index and base, up to `max_base_depth` of them, and one for the index itself.
    columns:
      - name: depth
        description: 0 for the index, 1 for its base, and so on.

unit_tests:
  - name: bases_are_followed_to_the_top_and_a_cycle_ends
    description: c is based on b, and b on a. x and y are based on each other.
    model: int_index_lineage
    given:
      - input: ref('stg_index_definitions')
        format: csv
        rows: |
          index_id,based_on
          a,
          b,a
          c,b
          x,y
          y,x
      - {input: ref('int_declaration_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,base_id,depth
        a,a,0
        b,b,0
        b,a,1
        c,c,0
        c,b,1
        c,a,2
        x,x,0
        x,y,1
        y,y,0
        y,x,1
