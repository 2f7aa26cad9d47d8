models:
  - name: index_attribution
    config: {meta: {scope: index}}
    description: >
      One row per index, month and country or sector. Within each dimension, a month's rows add up to its active
      gross return in the base currency.
    data_tests:
      - indexbook.well_formed:
          name: index_attribution_is_well_formed
          arguments:
            key: [index_id, month_end, dimension, category]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: month_end
        data_type: date
        description: The month's last business day, or the last price date.
      - name: dimension
        data_type: varchar
        description: "`country` or `sector`: two separate ways to split the same return."
      - name: category
        data_type: varchar
        description: >
          The country code or sector name, or `Changes in the month` for what opening weights do not explain.
      - name: weight
        data_type: double
        description: The index's weight when the month opened.
      - name: parent_weight
        data_type: double
        description: The parent's weight when the month opened.
      - name: allocation
        data_type: double
        description: What came from holding more or less of the group than the parent.
      - name: selection
        data_type: double
        description: What came from the securities held within the group.
      - name: total_effect
        data_type: double
        description: Allocation plus selection.

unit_tests:
  - name: allocation_and_selection_follow_brinson_fachler_and_the_remainder_completes_the_active_return
    description: >
      The parent makes 0.5 in DE and 0 in FR, so 0.25 in all. The index makes 0.75 and -0.5 there. DE has an allocation
      of (0.75 - 0.5) x (0.5 - 0.25) and a selection of 0.75 x (0.75 - 0.5). The effects add up to 0.1875 of an active
      gross return of 0.25.
    model: index_attribution
    given:
      - input: ref('int_group_weights')
        format: csv
        rows: |
          index_id,date,dimension,category,weight,parent_weight,contribution,parent_contribution
          a,2024-01-31,country,DE,0.75,0.5,0.5625,0.25
          a,2024-01-31,country,FR,0.25,0.5,-0.125,0
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,level,parent_level,is_own_currency
          a,gross,2024-01-31,100,100,true
          a,gross,2024-02-15,1,1,true
          a,price,2024-02-28,1,1,true
          a,gross,2024-02-29,150,125,true
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-02-29
    expect:
      format: csv
      rows: |
        month_end,category,allocation,selection,total_effect
        2024-02-29,DE,0.0625,0.1875,0.25
        2024-02-29,FR,0.0625,-0.125,-0.0625
        2024-02-29,Changes in the month,0,0.0625,0.0625

  - name: a_group_that_the_parent_lacks_is_compared_with_the_whole_parent
    description: >
      The index holds only JP, which has no allocation and a selection of 1 x (0.75 - 0.25). The open month ends on the
      last price date.
    model: index_attribution
    given:
      - input: ref('int_group_weights')
        format: csv
        rows: |
          index_id,date,dimension,category,weight,parent_weight,contribution,parent_contribution
          a,2024-01-31,country,DE,0,0.5,0,0.25
          a,2024-01-31,country,FR,0,0.5,0,0
          a,2024-01-31,country,JP,1,0,0.75,0
      - input: ref('int_relative_returns')
        format: csv
        rows: |
          index_id,return_type,date,level,parent_level,is_own_currency
          a,gross,2024-01-31,100,100,true
          a,gross,2024-02-15,175,125,true
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-02-15
    expect:
      format: csv
      rows: |
        month_end,category,allocation,selection
        2024-02-15,DE,-0.125,0
        2024-02-15,FR,0.125,0
        2024-02-15,JP,0,0.5
        2024-02-15,Changes in the month,0,0
