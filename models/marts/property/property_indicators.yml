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
