models:
  - name: int_group_weights
    config: {meta: {scope: index}}
    description: >
      One row per index, month end and country or sector, with its weight and next month's contribution in the index
      and in the parent.

unit_tests:
  - name: weights_and_contributions_add_up_by_country_and_by_sector_for_index_and_parent
    description: >
      Energy contributes 0.75 x 0.5 - 0.25 x 0.5 to the index. A country that one side lacks has a weight of 0 there.
    model: int_group_weights
    given:
      - input: ref('int_month_end_weights')
        format: csv
        rows: |
          index_id,date,country,gics_sector,weight,next_return
          a,2024-01-31,DE,10,0.75,0.5
          a,2024-01-31,FR,10,0.25,-0.5
          p,2024-01-31,DE,10,0.5,0.5
          p,2024-01-31,JP,10,0.5,0.25
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,parent_id
          a,p
      - input: ref('sectors')
        format: csv
        rows: |
          gics_sector,name
          10,Energy
    expect:
      format: csv
      rows: |
        dimension,category,weight,parent_weight,contribution,parent_contribution
        country,DE,0.75,0.5,0.375,0.25
        country,FR,0.25,0,-0.125,0
        country,JP,0,0.5,0,0.125
        sector,Energy,1,1,0.25,0.375

  - name: an_index_with_no_parent_has_no_parent_weights
    description: They are missing and not 0, so that the index shows no active weight.
    model: int_group_weights
    given:
      - input: ref('int_month_end_weights')
        format: csv
        rows: |
          index_id,date,country,gics_sector,weight
          a,2024-01-31,DE,10,1
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,parent_id
          a,
      - {input: ref('sectors'), rows: []}
    expect:
      format: csv
      rows: |
        dimension,weight,parent_weight
        country,1,
        sector,1,
