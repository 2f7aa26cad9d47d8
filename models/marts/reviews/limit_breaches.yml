models:
  - name: limit_breaches
    config: {meta: {scope: index}}
    description: >
      One row per index, level, group and unbroken run of days on which its closing weight is beyond a limit by more
      than the index's limit_tolerance.
    data_tests:
      - indexbook.well_formed:
          name: limit_breaches_is_well_formed
          arguments:
            key: [index_id, level, group, first_date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: level
        data_type: varchar
        description: "`issuer`, `security`, a grouping, or `large_issuers` for their total."
      - name: group
        quote: true
        data_type: varchar
        description: The group at that level.
      - name: first_date
        data_type: date
        description: The first day of the breach.
      - name: last_date
        data_type: date
        description: Its last day so far.
      - name: worst_weight
        data_type: double
        description: The highest weight in the run, or for a lower limit the lowest.
      - name: limit
        quote: true
        data_type: double
        description: The limit on the worst day, without the tolerance.
      - name: side
        data_type: varchar
        description: "`upper` or `lower`."
      - name: tolerated_weight
        data_type: double
        description: That limit with the tolerance.
      - name: worst_date
        data_type: date
        description: The first day with the worst weight.
      - name: last_weight
        data_type: double
        description: The weight on the last day of the run.
      - name: is_open
        data_type: boolean
        description: Whether the breach lasts to the last price date.
      - name: group_name
        data_type: varchar
        description: The group's name, such as that of a sector.

unit_tests:
  - name: a_breach_is_an_unbroken_run_of_business_days
    description: A weekend does not break a run, and a day within the limit does. The worst of a floor is the lowest.
    model: limit_breaches
    given:
      - input: ref('int_breach_days')
        format: csv
        rows: |
          index_id,level,group_id,date,is_above,weight,limit_weight
          a,issuer,A,2024-05-31,true,0.5,0.25
          a,issuer,A,2024-06-03,true,0.375,0.125
          a,issuer,A,2024-06-05,true,0.25,0.125
          a,country,DE,2024-06-03,false,0.25,0.5
          a,country,DE,2024-06-04,false,0.125,0.5
      - input: ref('int_market_span')
        rows: [{last_date: 2024-06-05}]
      - {input: ref('int_group_names'), rows: []}
    expect:
      format: csv
      rows: |
        level,side,first_date,last_date,worst_weight,last_weight,is_open
        issuer,upper,2024-05-31,2024-06-03,0.5,0.375,false
        issuer,upper,2024-06-05,2024-06-05,0.25,0.25,true
        country,lower,2024-06-03,2024-06-04,0.125,0.125,false
