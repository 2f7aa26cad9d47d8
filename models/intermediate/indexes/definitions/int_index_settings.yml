models:
  - name: int_index_settings
    description: >
      One row per index and setting that has a value: its own, that of its nearest base, or the default of its method.
    columns:
      - name: is_used
        description: Whether the method has a use for it.
      - name: stated_by
        description: The index whose row gives it. Null for a default.

unit_tests:
  - name: a_blank_takes_the_base_and_defaults_come_last
    description: >
      The child's method changes its defaults. Its count replaces the base's fraction, and its buffer and cap clear the
      limits and the largest cap. `none` clears the months and the threshold, but is a value of tilt.
    model: int_index_settings
    given:
      - input: ref('stg_index_definitions')
        format: csv
        rows: |
          index_id,method,target_count,target_fraction,selection_buffer,entry_limit,issuer_cap,largest_issuer_cap,large_issuer_threshold,reweight_months,tilt,base_value,cleared
          base,,,0.5,,0.75,,0.5,0.25,2 8,roe,100,
          child,rules,10,,0.25,,0.125,,,None,none,,[large_issuer_threshold]
      - input: ref('int_index_lineage')
        format: csv
        rows: |
          index_id,base_id,depth
          base,base,0
          child,child,0
          child,base,1
      - input: ref('index_defaults')
        format: csv
        rows: |
          setting,multi_factor,rules
          method,multi_factor,rules
          target_count,,
          target_fraction,,1
          selection_buffer,,
          entry_limit,,
          issuer_cap,,
          largest_issuer_cap,,
          large_issuer_threshold,,
          reweight_months,,
          tilt,score,none
          base_value,1000,1000
          turnover_buffer,0.5,0
    expect:
      format: csv
      rows: |
        index_id,setting,value,stated_by
        base,method,multi_factor,
        base,target_fraction,0.5,base
        base,entry_limit,0.75,base
        base,largest_issuer_cap,0.5,base
        base,large_issuer_threshold,0.25,base
        base,reweight_months,2 8,base
        base,tilt,roe,base
        base,base_value,100.0,base
        base,turnover_buffer,0.5,
        child,method,rules,child
        child,target_count,10,child
        child,selection_buffer,0.25,child
        child,issuer_cap,0.125,child
        child,tilt,none,child
        child,base_value,100.0,base
        child,turnover_buffer,0,
