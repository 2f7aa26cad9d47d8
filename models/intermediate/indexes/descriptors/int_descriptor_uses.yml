models:
  - name: int_descriptor_uses
    description: One row per index and descriptor that has to be known for it.
    columns:
      - name: is_used
        description: Whether its rules name it, or it is in its standard composite.
      - name: decides
        description: Whether it can change what the index holds.

unit_tests:
  - name: a_descriptor_that_no_rule_names_is_not_wanted
    description: >
      roe is in a factor. a takes every member, so its score decides nothing. b has a score of its own. Nobody wants
      esg_score.
    model: int_descriptor_uses
    given:
      - {input: ref('int_review_schedules'), rows: [{index_id: a}, {index_id: b}]}
      - input: ref('int_definitions')
        format: csv
        rows: |
          index_id,method,rank_by,tilt,target_fraction
          a,rules,score,none,1
          b,rules,score,none,0.5
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,factor
          roe,quality
          market_value,
          carbon,
          esg_score,
      - input: ref('int_score_terms')
        format: csv
        rows: |
          index_id,descriptor,weight
          b,carbon,1
      - input: ref('int_screens')
        format: csv
        rows: |
          index_id,field
          a,market_value
          a,sector
    expect:
      format: csv
      rows: |
        index_id,descriptor,is_used,decides
        a,roe,true,false
        a,market_value,true,true
        b,roe,false,false
        b,carbon,true,true
