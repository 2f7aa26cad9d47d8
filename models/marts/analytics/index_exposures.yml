models:
  - name: index_exposures
    config: {meta: {scope: index}}
    description: >
      One row per index, month end and country, sector, region or factor. The last price date stands for the open
      month.
    data_tests:
      - indexbook.well_formed:
          name: index_exposures_is_well_formed
          arguments:
            key: [index_id, date, dimension, category]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The month end, after that close.
      - name: dimension
        data_type: varchar
        description: "`country`, `sector`, `region` or `factor`."
      - name: category
        data_type: varchar
        description: The country code, or the name of the sector, region or factor.
      - name: weight
        data_type: double
        description: The index's weight in it. Null for a factor.
      - name: parent_weight
        data_type: double
        description: The parent's weight in it.
      - name: active_weight
        data_type: double
        description: Weight less parent weight.
      - name: exposure
        data_type: double
        description: >
          For a factor: the index's weighted mean, in standard deviations. High volatility exposure means low beta.
      - name: parent_exposure
        data_type: double
        description: The parent's weighted mean.
      - name: active_exposure
        data_type: double
        description: Exposure less parent exposure.

unit_tests:
  - name: a_region_adds_up_its_countries_and_an_active_weight_is_the_index_less_the_parent
    description: >
      West has 0.5 + 0.25 against 0.25 + 0.25. A country in no region is Other, and an index with no regions has only
      All.
    model: index_exposures
    given:
      - input: ref('int_group_weights')
        format: csv
        rows: |
          index_id,dimension,category,weight,parent_weight
          a,country,DE,0.5,0.25
          a,country,FR,0.25,0.25
          a,country,JP,0.25,0.5
          b,country,DE,1,1
          b,sector,Energy,1,1
          c,country,DE,0.75,0.5
          c,country,JP,0.25,0.5
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,has_regions
          a,true
          b,false
          c,true
      - input: ref('int_index_regions')
        format: csv
        rows: |
          index_id,country,region
          a,DE,West
          a,FR,West
          c,DE,West
          c,*,Rest
      - {input: ref('int_factor_exposures'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,dimension,category,weight,active_weight
        a,country,DE,0.5,0.25
        a,country,FR,0.25,0
        a,country,JP,0.25,-0.25
        a,region,West,0.75,0.25
        a,region,Other,0.25,-0.25
        b,country,DE,1,0
        b,sector,Energy,1,0
        b,region,All,1,0
        c,country,DE,0.75,0.25
        c,country,JP,0.25,-0.25
        c,region,West,0.75,0.25
        c,region,Rest,0.25,-0.25

  - name: an_active_exposure_is_the_index_less_the_parent
    description: 1 - 0.25.
    model: index_exposures
    given:
      - input: ref('int_factor_exposures')
        format: csv
        rows: |
          factor,exposure,parent_exposure
          value,1,0.25
      - {input: ref('int_group_weights'), rows: []}
      - {input: ref('int_indexes'), rows: []}
      - {input: ref('int_index_regions'), rows: []}
    expect:
      format: csv
      rows: |
        dimension,category,active_exposure
        factor,value,0.75
