models:
  - name: int_levels
    config: {meta: {scope: index}}
    description: >
      One row per index or parent, business day, return type and currency (USD or LOCAL): the chained level.

unit_tests:
  - name: a_level_chains_each_days_value_over_the_last_close
    description: 100 x 80 / 64 = 125, then x 256 / 128, and so on for each series. A parent starts at 1000.
    model: int_levels
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - {input: ref('int_starts'), rows: []}
      - {input: ref('int_parents'), rows: []}
      - input: ref('int_index_values')
        format: csv
        rows: |
          index_id,date,closing_value,price_usd,gross_usd,net_usd,price_local,gross_local,net_local
          a,2024-01-05,64,0,0,0,0,0,0
          a,2024-01-08,128,80,96,88,32,48,40
          a,2024-01-09,256,256,256,256,256,256,256
          p,2024-01-09,64,0,0,0,0,0,0
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,base_value
          a,100
      - input: ref('int_calendar')
        format: csv
        rows: |
          date,previous_date
          2024-01-05,2024-01-04
          2024-01-08,2024-01-05
          2024-01-09,2024-01-08
      - {input: ref('int_official_levels'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,date,return_type,currency,level
        a,2024-01-05,price,USD,100
        a,2024-01-05,gross,USD,100
        a,2024-01-05,net,USD,100
        a,2024-01-05,price,LOCAL,100
        a,2024-01-05,gross,LOCAL,100
        a,2024-01-05,net,LOCAL,100
        a,2024-01-08,price,USD,125
        a,2024-01-08,gross,USD,150
        a,2024-01-08,net,USD,137.5
        a,2024-01-08,price,LOCAL,50
        a,2024-01-08,gross,LOCAL,75
        a,2024-01-08,net,LOCAL,62.5
        a,2024-01-09,price,USD,250
        a,2024-01-09,gross,USD,300
        a,2024-01-09,net,USD,275
        a,2024-01-09,price,LOCAL,100
        a,2024-01-09,gross,LOCAL,150
        a,2024-01-09,net,LOCAL,125
        p,2024-01-09,price,USD,1000
        p,2024-01-09,gross,USD,1000
        p,2024-01-09,net,USD,1000
        p,2024-01-09,price,LOCAL,1000
        p,2024-01-09,gross,LOCAL,1000
        p,2024-01-09,net,LOCAL,1000
