models:
  - name: int_definition_refusals
    description: >
      One row per fault in the index definitions and their settings, from seeds or the user's files. Any row stops the
      build.

unit_tests:
  - name: definitions_that_do_not_fit_together_are_refused
    description: a and its hedge are sound, and the template t needs no parent. Each other row has one fault.
    model: int_definition_refusals
    given:
      - input: ref('stg_index_definitions')
        format: csv
        rows: |
          index_id,based_on
          a,
          b,
          c,
          d,z
          e,e
          f,
          p,
          t,
      - input: ref('int_index_lineage')
        format: csv
        rows: |
          index_id,base_id,depth,path
          d,z,1,"[d, z]"
          e,e,0,[e]
      - input: ref('int_index_settings')
        format: csv
        rows: |
          index_id,setting,stated_by
          f,weighting,f
          f,tilt,f
      - input: ref('int_definitions')
        format: csv
        rows: |
          index_id,enabled,parent_id,method,target_count,tilt
          a,true,p,multi_factor,10,roe
          b,true,,multi_factor,10,
          c,true,p,multi_factor,,
          d,true,,multi_factor,,
          e,true,,multi_factor,,
          f,true,p,multi_factor,10,size
          p,true,p,multi_factor,10,
          t,false,,multi_factor,,
      - input: ref('int_fields')
        format: csv
        rows: |
          field,kind
          roe,descriptor
      - input: ref('stg_hedged_indexes')
        format: csv
        rows: |
          index_id,underlying_index_id
          h,a
          b,a
          i,h
      - input: ref('int_named_parents')
        format: csv
        rows: |
          parent_id
          p
      - {input: ref('stg_holidays'), rows: []}
    expect:
      format: csv
      rows: |
        cause
        index b has no parent_id
        "index c needs a target_count or a target_fraction, or else a target_coverage"
        index_id p is also the id of a parent
        d: based_on z is not an index or a template. See `indexbook templates`
        e: its bases form a cycle: e > e
        "index f has a weighting but no method. Set it to rules or multi_factor, whose defaults differ"
        f: tilt size is not a descriptor. There are: roe
        index_id b is also the id of an index or a parent
        i: underlying_index_id h must be an unhedged index or a parent
