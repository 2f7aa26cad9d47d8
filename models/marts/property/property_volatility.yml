models:
  - name: property_volatility
    description: "One row per market: the TLI beside the continuous VBI, over the quarters in which both have a growth."
    data_tests:
      - indexbook.well_formed:
          name: property_volatility_is_well_formed
          arguments:
            key: [market_id]
    columns:
      - name: market_id
        data_type: varchar
        description: A country's code, or a composite.
      - name: quarters
        data_type: bigint
        description: The quarters compared.
      - name: first_quarter_end
        data_type: date
        description: The first of them.
      - name: last_quarter_end
        data_type: date
        description: The last of them.
      - name: tli_volatility
        data_type: double
        description: Sample deviation of quarterly TLI growth, times 2 for a year.
      - name: vbi_volatility
        data_type: double
        description: The same for the continuous VBI.
      - name: volatility_ratio
        data_type: double
        description: The TLI's over the VBI's.
      - name: tli_autocorrelation
        data_type: double
        description: Correlation of TLI growth with the quarter before's.
      - name: vbi_autocorrelation
        data_type: double
        description: The same for the continuous VBI. Smoothing makes it high.
      - name: ten_year_quarters
        data_type: bigint
        description: The quarters compared in the last ten years. It is 0 if the VBI's history is shorter.
      - name: ten_year_tli_volatility
        data_type: double
        description: The TLI's volatility over those quarters.
      - name: ten_year_vbi_volatility
        data_type: double
        description: The same for the continuous VBI.

unit_tests:
  - name: tli_and_vbi_volatility_are_annualized_over_the_same_quarters
    description: >
      The sample deviations are 0.5 and 0.125, and four quarters a year double them. The first quarter has no TLI, so it
      does not count. FR has no TLI at all, and shows its VBI alone.
    model: property_volatility
    given:
      - input: ref('property_indicators')
        format: csv
        rows: |
          market_id,sector,indicator,quarter_end,growth
          DE,All,continuous_vbi,2023-12-31,9
          DE,All,continuous_vbi,2024-03-31,0
          DE,All,continuous_vbi,2024-06-30,0.125
          DE,All,continuous_vbi,2024-09-30,0.25
          DE,All,tli,2024-03-31,-0.5
          DE,All,tli,2024-06-30,0.5
          DE,All,tli,2024-09-30,0
          FR,All,continuous_vbi,2024-03-31,0
    expect:
      format: csv
      rows: |
        market_id,quarters,tli_volatility,vbi_volatility,volatility_ratio
        DE,3,1,0.25,4
        FR,1,,,

  - name: autocorrelation_pairs_each_quarter_with_the_one_just_before
    description: >
      The TLI turns round each quarter, and the VBI climbs evenly. The last quarter follows a gap, and has no pair.
    model: property_volatility
    given:
      - input: ref('property_indicators')
        format: csv
        rows: |
          market_id,sector,indicator,quarter_end,growth
          DE,All,continuous_vbi,2023-03-31,0
          DE,All,continuous_vbi,2023-06-30,0.25
          DE,All,continuous_vbi,2023-09-30,0.5
          DE,All,continuous_vbi,2024-03-31,0
          DE,All,tli,2023-03-31,0.5
          DE,All,tli,2023-06-30,-0.5
          DE,All,tli,2023-09-30,0.5
          DE,All,tli,2024-03-31,0.5
    expect:
      format: csv
      rows: |
        tli_autocorrelation,vbi_autocorrelation
        -1,1

  - name: the_ten_year_window_holds_the_last_40_quarters_of_a_history_that_long
    description: Only the first of DE's 41 quarters moves. FR has 39 quarters, and no ten-year figure.
    model: property_volatility
    given:
      - input: ref('property_indicators')
        format: sql
        rows: |
          select
              market_id,
              'All' as sector,
              unnest(['tli', 'continuous_vbi']) as indicator,
              last_day(date '2013-12-01' - to_months(3 * cast(back as integer))) as quarter_end,
              if(back = 40, 0.5, 0)::double as growth
          from (values ('DE', 41), ('FR', 39)) as markets (market_id, quarters), range(quarters) as past (back)
    expect:
      format: csv
      rows: |
        market_id,quarters,ten_year_quarters,ten_year_tli_volatility,ten_year_vbi_volatility
        DE,41,40,0,0
        FR,39,0,,
