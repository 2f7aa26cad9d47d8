models:
  - name: int_property_tli
    description: One row per country, sector or total and quarter of the transaction-linked indicator, as published.

unit_tests:
  - name: the_tli_is_the_continuous_vbi_times_one_plus_the_premium
    description: 100 x 1.25, then 125 x 1.5. The growth is 187.5 / 125 - 1.
    model: int_property_tli
    given:
      - input: ref('int_property_vbi')
        format: csv
        rows: |
          market_id,sector,indicator,quarter,level,growth
          DE,All,continuous_vbi,8096,100,
          DE,All,continuous_vbi,8097,125,0.25
          DE,All,standard_vbi,8097,150,0.5
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,sector,indicator,quarter,ratio
          DE,All,tli,8096,0.25
          DE,All,tli,8097,0.5
      - input: ref('property_regressions')
        format: csv
        rows: |
          country,quarter_end,status
          DE,2024-03-31,fitted
          DE,2024-06-30,fitted
      - {input: ref('int_property_suppressions'), rows: []}
    expect:
      format: csv
      rows: |
        quarter,premium,level,growth
        8096,0.25,125,
        8097,0.5,187.5,0.5

  - name: a_quarter_with_no_tli_says_why
    description: >
      The fit has too few sales, the VBI is suppressed, the premium is suppressed, no asset has a lagged value, and the
      premium is above 200% or below -90%. One of exactly 200% stands.
    model: int_property_tli
    overrides:
      vars: {property_max_premium: 2}
    given:
      - input: ref('int_property_vbi')
        format: csv
        rows: |
          market_id,sector,indicator,quarter,level,suppression_reason
          A,All,continuous_vbi,8096,100,
          B,All,continuous_vbi,8096,,too_few_assets
          C,All,continuous_vbi,8096,100,
          D,All,continuous_vbi,8096,100,
          E,All,continuous_vbi,8096,100,
          F,All,continuous_vbi,8096,100,
          G,All,continuous_vbi,8096,100,
      - input: ref('int_property_cells')
        format: csv
        rows: |
          country,sector,indicator,quarter,ratio
          B,All,tli,8096,0.5
          C,All,tli,8096,0.5
          E,All,tli,8096,2.25
          F,All,tli,8096,-0.9375
          G,All,tli,8096,2
      - input: ref('int_property_suppressions')
        format: csv
        rows: |
          country,sector,indicator,quarter,reason
          C,All,tli,8096,complementary
      - input: ref('property_regressions')
        format: csv
        rows: |
          country,quarter_end,status
          A,2024-03-31,too_few_sales
    expect:
      format: csv
      rows: |
        market_id,premium,level,suppression_reason
        A,,,too_few_sales
        B,,,too_few_assets
        C,,,complementary
        D,,,no_lagged_valuations
        E,,,implausible_premium
        F,,,implausible_premium
        G,2,300,
