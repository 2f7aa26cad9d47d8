models:
  - name: property_indicators
    description: >
      One row per market, sector or total, quarter and indicator. A suppressed row shows its reason and no figure.
    data_tests:
      - indexbook.well_formed:
          name: property_indicators_is_well_formed
          arguments:
            key: [market_id, sector, quarter_end, indicator]
    columns:
      - name: market_id
        data_type: varchar
        description: A country's code, or a composite.
      - name: sector
        data_type: varchar
        description: The sector, or `All`.
      - name: quarter_end
        data_type: date
        description: The calendar quarter's last day.
      - name: indicator
        data_type: varchar
        description: "`standard_vbi`, `continuous_vbi`, `quarterly_valued_vbi` or `tli`."
      - name: market_type
        data_type: varchar
        description: "`country` or `composite`."
      - name: level
        data_type: double
        description: >
          Chained from 100 at base_date. A country's TLI is its continuous VBI's level times one plus the premium.
      - name: base_date
        data_type: date
        description: Where the chain starts. It starts again after a quarter with no figure.
      - name: growth
        data_type: double
        description: Capital growth in the quarter, in local currency.
      - name: income_return
        data_type: double
        description: Net income over the same base. For `standard_vbi` only.
      - name: total_return
        data_type: double
        description: Growth plus income return.
      - name: premium
        data_type: double
        description: Predicted prices over current valuations, less 1. For a country's `tli` only.
      - name: asset_count
        data_type: bigint
        description: Assets in the sample.
      - name: contributor_count
        data_type: bigint
        description: Contributors in the sample. Null for a composite.
      - name: interpolated_count
        data_type: bigint
        description: Those assets whose closing value is interpolated.
      - name: sales_count
        data_type: bigint
        description: Sales in the TLI's regression.
      - name: coverage
        data_type: double
        description: "For a composite: the part of its market size whose countries have a figure."
      - name: suppression_reason
        data_type: varchar
        description: Why there is no figure, such as `too_few_assets`, `complementary` or `too_few_sales`.
      - name: level_on_vbi_base
        data_type: double
        description: >
          The level to chart beside the continuous VBI. For a composite's TLI it is that VBI's level times one plus its
          countries' weighted premium. In every other row it is `level`.

unit_tests:
  - name: total_return_is_capital_growth_plus_income_return_and_a_quarter_goes_by_its_last_day
    description: 0.25 + 0.125. The TLI has no income, and so no total return.
    model: property_indicators
    given:
      - input: ref('int_property_vbi')
        format: csv
        rows: |
          market_id,indicator,quarter,base_quarter,growth,income_return
          DE,standard_vbi,8096,8095,0.25,0.125
      - input: ref('int_property_tli')
        format: csv
        rows: |
          market_id,indicator,quarter,base_quarter,growth
          DE,tli,8097,8095,0.25
      - input: ref('int_property_composites')
        format: csv
        rows: |
          market_id,indicator,quarter,base_quarter,growth,income_return
          EU,standard_vbi,8098,8096,0.5,0.25
    expect:
      format: csv
      rows: |
        market_id,market_type,indicator,quarter_end,base_date,total_return
        DE,country,standard_vbi,2024-03-31,2023-12-31,0.375
        DE,country,tli,2024-06-30,2023-12-31,
        EU,composite,standard_vbi,2024-09-30,2024-03-31,0.75
