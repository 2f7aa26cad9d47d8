seeds:
  - name: index_definitions
    description: One row per shipped index or template. A new index is one more row, here or in the data folder.
    config:
      column_types:
        index_id: varchar
        parent_id: varchar
        name: varchar
        method: varchar
        target_count: integer
        target_fraction: double
        selection_buffer: double
        turnover_buffer: double
        issuer_cap: double
        first_review_date: date
        base_value: double
        enabled: boolean
        based_on: varchar
        review_months: varchar
        reweight_months: varchar
        review_day: varchar
        data_lag_months: integer
        weights_lag_days: integer
        calendar_id: varchar
        peer_groups: varchar
        rescore_within: varchar
        rank_by: varchar
        select_within: varchar
        target_coverage: double
        entry_limit: double
        exit_limit: double
        weighting: varchar
        tilt: varchar
        tilt_power: double
        largest_issuer_cap: double
        large_issuer_threshold: double
        large_issuer_total: double
        limit_step: double
        score_transform: varchar
        extra_reviews: varchar
  - name: index_defaults
    description: >
      One row per column of index_definitions that a base passes on, with its default under each method.
      `unused` marks a setting that the method has no use for.
    config:
      column_types: {setting: varchar, multi_factor: varchar, rules: varchar, min_vol: varchar, given: varchar}
  - name: score_terms
    description: One row per index and term of its own score.
    config:
      column_types: {index_id: varchar, descriptor: varchar, sector_group: varchar, weight: double, if_missing: varchar}
  - name: index_screens
    description: One row per index and test that a member must pass to be eligible.
    config:
      column_types:
        index_id: varchar
        screen_id: varchar
        field: varchar
        operator: varchar
        value: varchar
        member_value: varchar
        basis: varchar
        if_missing: varchar
        stage: integer
  - name: index_limits
    description: One row per index and limit on the weight of securities, issuers or groups.
    config:
      quote_columns: true
      column_types:
        index_id: varchar
        level: varchar
        group: varchar
        min_weight: double
        max_weight: double
        band: double
        max_parent_multiple: double
  - name: index_regions
    description: One row per index and country, naming the region that it is standardized in.
    config:
      column_types: {index_id: varchar, country: varchar, region: varchar}
  - name: factor_weights
    description: One row per index and factor, with the factor's weight in the composite.
    config:
      column_types: {index_id: varchar, factor: varchar, weight: double}
  - name: hedged_indexes
    description: One row per currency-hedged index.
    config:
      column_types: {index_id: varchar, underlying_index_id: varchar, home_currency: varchar, hedge_ratio: double}
  - name: withholding_taxes
    description: >
      One row per country, with the tax that net levels take from dividends. These rates are indicative
      defaults for a non-resident with no treaty. They have no history and are not tax advice: supply your own.
    config:
      column_types: {country: varchar, rate: double}
  - name: min_vol_constraints
    description: One row per minimum volatility index, with its limits and how far they may be relaxed.
    config:
      column_types:
        index_id: varchar
        max_weight: double
        max_parent_multiple: double
        min_weight: double
        large_country_weight: double
        country_band: double
        small_country_multiple: double
        sector_band: double
        factor_band: double
        max_turnover: double
        turnover_step: double
        turnover_ceiling: double
        min_weight_step: double
        min_weight_floor: double
  - name: parents
    description: One row per shipped parent, with its name.
    config:
      column_types: {parent_id: varchar, name: varchar}
