models:
  - name: int_definitions
    description: >
      One row per index or template, enabled or not, with the settings that its method uses in their own types.
    columns:
      - name: peer_groups
        description: A list of groupings, or null for none.

unit_tests:
  - name: limits_follow_the_buffer_and_names_are_read_loosely
    description: 1 - 0.25 and 1 + 0.25. The largest cap is the issuer cap.
    model: int_definitions
    overrides:
      vars: {build_min_vol: true}
    given:
      - input: ref('stg_index_definitions')
        format: csv
        rows: |
          index_id
          a
      - input: ref('int_index_settings')
        format: csv
        rows: |
          index_id,is_used,setting,value
          a,true,method,rules
          a,true,selection_buffer,0.25
          a,true,issuer_cap,0.5
          a,true,rank_by,ROE
      - input: ref('int_fields')
        format: csv
        rows: |
          field,spelling
          roe,roe
    expect:
      format: csv
      rows: |
        name,enabled,entry_limit,exit_limit,largest_issuer_cap,rank_by
        a,true,0.75,1.25,0.5,roe
