models:
  - name: int_property_composites
    description: One row per composite, quarter and indicator, from the published figures of its countries.

unit_tests:
  - name: a_composite_weights_its_countries_growth_by_the_sizes_of_the_year_before
    description: (3 x 0.5 + 1 x -0.5) / 4 in the first quarter of 2024, from a level of 100.
    model: int_property_composites
    given:
      - input: ref('stg_property_market_sizes')
        format: csv
        rows: |
          market_id,country,year,size
          EU,DE,2023,3
          EU,FR,2023,1
          EU,DE,2024,1
          EU,FR,2024,3
      - input: ref('int_property_vbi')
        format: csv
        rows: |
          market_id,sector,indicator,quarter,growth,income_return
          DE,All,standard_vbi,8096,0.5,0.25
          FR,All,standard_vbi,8096,-0.5,0
          DE,Office,standard_vbi,8096,9,9
      - {input: ref('int_property_tli'), rows: []}
    expect:
      format: csv
      rows: |
        quarter,growth,income_return,level,coverage
        8095,,,100,
        8096,0.25,0.1875,125,1

  - name: a_composite_is_hidden_with_a_confidential_country_and_leaves_out_one_that_lacks_a_figure
    description: >
      FR is first suppressed. It then has too few sales, which leaves DE and 3 / 4 of the size. There are no sizes for
      2024, so 2025 has no figure.
    model: int_property_composites
    given:
      - input: ref('stg_property_market_sizes')
        format: csv
        rows: |
          market_id,country,year,size
          EU,DE,2023,3
          EU,FR,2023,1
      - input: ref('int_property_tli')
        format: csv
        rows: |
          market_id,sector,indicator,quarter,growth,suppression_reason
          DE,All,tli,8096,0.5,
          FR,All,tli,8096,,dominant_contributor
          DE,All,tli,8097,0.5,
          FR,All,tli,8097,,too_few_sales
          DE,All,tli,8100,0.5,
      - {input: ref('int_property_vbi'), rows: []}
    expect:
      format: csv
      rows: |
        quarter,growth,level,coverage,suppression_reason
        8096,,,,suppressed_country
        8097,0.5,150,0.75,
        8100,,,,no_market_size

  - name: a_composites_tli_is_also_given_as_its_vbi_times_one_plus_the_mean_premium
    description: >
      The premium is (3 x 0.5 + 1 x -0.5) / 4 on a VBI of 200, while the TLI's own chain is at 150.
    model: int_property_composites
    given:
      - input: ref('stg_property_market_sizes')
        format: csv
        rows: |
          market_id,country,year,size
          EU,DE,2023,3
          EU,FR,2023,1
      - input: ref('int_property_vbi')
        format: csv
        rows: |
          market_id,sector,indicator,quarter,growth
          DE,All,continuous_vbi,8096,1
      - input: ref('int_property_tli')
        format: csv
        rows: |
          market_id,sector,indicator,quarter,growth,premium
          DE,All,tli,8096,0.5,0.5
          FR,All,tli,8096,,-0.5
    expect:
      format: csv
      rows: |
        indicator,quarter,level,level_on_vbi_base
        continuous_vbi,8095,100,100
        continuous_vbi,8096,200,200
        tli,8095,100,
        tli,8096,150,250
