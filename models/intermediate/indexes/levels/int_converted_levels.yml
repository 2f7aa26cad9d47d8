models:
  - name: int_converted_levels
    config: {meta: {scope: index}}
    description: >
      One row per index or parent, business day, return type and currency in `level_currencies`: the USD level,
      converted so that both start at the same value.

unit_tests:
  - name: another_currency_follows_its_fx_since_the_base_day
    description: 1250 x 3 / 2. The local level is not converted.
    model: int_converted_levels
    overrides:
      vars: {level_currencies: [EUR]}
    given:
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,date,currency,level,base_date
          a,2024-01-02,USD,1000,2024-01-02
          a,2024-01-03,USD,1250,2024-01-02
          a,2024-01-03,LOCAL,1100,2024-01-02
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-02,2
          EUR,2024-01-03,3
      - {input: ref('int_official_levels'), rows: []}
    expect:
      format: csv
      rows: |
        date,currency,level
        2024-01-02,EUR,1000
        2024-01-03,EUR,1875

  - name: an_official_level_replaces_its_day_and_scales_the_others
    description: The first official day doubles the one before. The second scales the one after, by 1 / 4.
    model: int_converted_levels
    overrides:
      vars: {level_currencies: []}
    given:
      - input: ref('int_levels')
        format: csv
        rows: |
          index_id,return_type,currency,base_date,date,level
          a,net,USD,2024-01-02,2024-01-02,100
          a,net,USD,2024-01-02,2024-01-03,200
          a,net,USD,2024-01-02,2024-01-04,400
          a,net,USD,2024-01-02,2024-01-05,800
      - input: ref('int_official_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          a,net,EUR,2024-01-03,400
          a,net,EUR,2024-01-04,100
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-02,2
          EUR,2024-01-03,2
          EUR,2024-01-04,2
          EUR,2024-01-05,2
    expect:
      format: csv
      rows: |
        date,level
        2024-01-02,200
        2024-01-03,400
        2024-01-04,100
        2024-01-05,200
