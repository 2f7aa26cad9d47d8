models:
  - name: int_relative_returns
    config: {meta: {scope: index}}
    description: One row per index, parent or blend, currency, return type and day, beside the parent and cash.

unit_tests:
  - name: an_index_is_compared_with_its_unhedged_parent_in_its_own_currency
    description: >
      In euros the parent goes from 100 x 2 to 150 x 1, or -25%. The parent itself is compared with nothing, and a level
      from before the base day is left out.
    model: int_relative_returns
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - {input: ref('int_derived_levels'), rows: []}
      - {input: ref('int_currency_values'), rows: []}
      - {input: ref('int_underlying_levels'), rows: []}
      - input: ref('int_built_indexes')
        format: csv
        rows: |
          index_id,method,parent_id,currency,base_date
          h,hedged,p,EUR,2024-01-02
          p,parent,,USD,2024-01-03
      - input: ref('index_levels')
        format: csv
        rows: |
          index_id,return_type,currency,date,level
          h,net,EUR,2024-01-02,100
          h,net,EUR,2024-01-03,125
          p,net,USD,2024-01-02,100
          p,net,USD,2024-01-03,150
          p,net,LOCAL,2024-01-03,999
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-02,2
          EUR,2024-01-03,1
          USD,2024-01-02,1
          USD,2024-01-03,1
      - {input: ref('blend_levels'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,currency,is_own_currency,date,daily_return,parent_level,parent_return
        h,EUR,true,2024-01-02,,200,
        h,EUR,true,2024-01-03,0.25,150,-0.25
        p,USD,true,2024-01-03,,,
        p,LOCAL,false,2024-01-03,,,

  - name: local_cash_is_the_short_rate_of_each_holdings_currency_and_unknown_without_one
    description: >
      A quarter of the index earns 2 in euros and the rest 1, so with 4 days a year cash earns 1.25 / 4. On the next
      day there is no euro rate.
    model: int_relative_returns
    overrides:
      vars: {business_days_per_year: 4}
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - {input: ref('int_derived_levels'), rows: []}
      - {input: ref('int_underlying_levels'), rows: []}
      - {input: ref('blend_levels'), rows: []}
      - {input: ref('int_built_indexes'), rows: [{index_id: a, currency: USD, base_date: 2024-01-02}]}
      - input: ref('index_levels')
        format: csv
        rows: |
          index_id,currency,date
          a,LOCAL,2024-01-02
          a,LOCAL,2024-01-03
          a,LOCAL,2024-01-04
      - input: ref('int_currency_values')
        format: csv
        rows: |
          index_id,currency,date,closing_value
          a,USD,2024-01-02,3
          a,EUR,2024-01-02,2
          a,USD,2024-01-03,3
          a,EUR,2024-01-03,2
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot,short_rate
          USD,2024-01-02,1,1
          EUR,2024-01-02,2,2
          USD,2024-01-03,1,1
          EUR,2024-01-03,2,
    expect:
      format: csv
      rows: |
        date,cash_return
        2024-01-02,0
        2024-01-03,0.3125
        2024-01-04,

  - name: cash_earns_the_short_rate_of_the_day_before_or_nothing
    description: With 4 days a year, a rate of 0.5 earns 0.125 on the next day.
    model: int_relative_returns
    overrides:
      vars: {business_days_per_year: 4}
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - {input: ref('int_derived_levels'), rows: []}
      - {input: ref('int_currency_values'), rows: []}
      - {input: ref('int_underlying_levels'), rows: []}
      - input: ref('int_built_indexes')
        format: csv
        rows: |
          index_id,currency,base_date
          a,USD,2024-01-02
      - input: ref('index_levels')
        format: csv
        rows: |
          index_id,currency,date
          a,USD,2024-01-02
          a,USD,2024-01-03
          a,USD,2024-01-04
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,short_rate
          USD,2024-01-02,0.5
          USD,2024-01-03,
          USD,2024-01-04,1
      - {input: ref('blend_levels'), rows: []}
    expect:
      format: csv
      rows: |
        date,cash_return
        2024-01-02,0
        2024-01-03,0.125
        2024-01-04,0

  - name: a_level_turns_unless_it_goes_on_rising_or_falling
    description: The first and last days count as turns, and so do both days of a pause.
    model: int_relative_returns
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - {input: ref('int_derived_levels'), rows: []}
      - {input: ref('int_currency_values'), rows: []}
      - {input: ref('int_underlying_levels'), rows: []}
      - {input: ref('int_currency_rates'), rows: []}
      - {input: ref('blend_levels'), rows: []}
      - {input: ref('int_built_indexes'), rows: [{index_id: a, currency: USD, base_date: 2024-01-01}]}
      - input: ref('index_levels')
        format: csv
        rows: |
          index_id,currency,date,level
          a,USD,2024-01-01,1
          a,USD,2024-01-02,2
          a,USD,2024-01-03,4
          a,USD,2024-01-04,4
          a,USD,2024-01-05,3
          a,USD,2024-01-08,1
          a,USD,2024-01-09,2
    expect:
      format: csv
      rows: |
        date,is_turn
        2024-01-01,true
        2024-01-02,false
        2024-01-03,true
        2024-01-04,true
        2024-01-05,false
        2024-01-08,true
        2024-01-09,true

  - name: a_blend_is_compared_with_its_benchmark_in_us_dollars
    description: 1500 / 1000 - 1 against 1250 / 1000 - 1.
    model: int_relative_returns
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - {input: ref('int_derived_levels'), rows: []}
      - {input: ref('int_currency_values'), rows: []}
      - {input: ref('int_underlying_levels'), rows: []}
      - input: ref('blend_levels')
        format: csv
        rows: |
          blend_id,date,level,benchmark_level
          b,2024-01-02,1000,1000
          b,2024-01-03,1500,1250
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          USD,2024-01-02,1
          USD,2024-01-03,1
          EUR,2024-01-03,2
      - {input: ref('int_built_indexes'), rows: []}
      - {input: ref('index_levels'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,currency,date,daily_return,parent_return
        b,USD,2024-01-02,,
        b,USD,2024-01-03,0.5,0.25
