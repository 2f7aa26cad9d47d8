name: indexbook
version: "0.3.0"
profile: indexbook
require-dbt-version: [">=1.11.0", "<2.0.0"]

model-paths: [models]
seed-paths: [seeds]
macro-paths: [macros]
test-paths: [tests/rules]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  # Logging every statement takes a tenth of a run. `--log-level-file debug` brings that back.
  log_level_file: info

on-run-start: "{{ indexbook.start_build() }}"
on-run-end: "{{ indexbook.record_build(results) }}"

# docs/configuration.md describes each variable.
vars: &variables
  # What to build. None means all
  only_indexes: []
  since: null
  # Reviews
  review_months: [5, 11]
  announcement_business_days: 9
  first_review_history_months: 12
  limit_widenings: 20
  reserve_count: 10
  max_base_depth: 50
  # Parents built by rule
  parent_recent_close_days: 30
  parent_halt_days: 180
  # Descriptors
  default_filing_lag_days: 90
  fundamentals_fresh_months: 24
  estimate_fresh_months: 6
  supplied_value_fresh_days: 31
  compute_descriptors: true
  earnings_periods: 6
  earnings_min_growths: 3
  earnings_min_gap_days: 270
  earnings_max_gap_days: 460
  volatility_weeks: 156
  volatility_min_weeks: 20
  daily_volatility_min_days: 200
  volatility_equal_closes: 10
  beta_weeks: 104
  beta_min_weeks: 52
  negative_equity_leverage: omit
  traded_value_min_days: 20
  traded_ratio_min_months: 3
  winsorization_limit: 3.0
  trim_fraction: 0.05
  # Levels and events
  level_currencies: []
  value_without_parent: 1000000000.0
  large_dividend_threshold: 0.05
  tender_rule: complementary
  tender_withholding_tax: false
  tender_min_premium: 0.2
  tender_min_gain: 0.05
  tender_result_business_days: 2
  correction_threshold: 0.005
  locked_close_max_move: 0.2
  forward_max_age_days: 25
  forward_roll_max_age_days: 5
  # Minimum volatility
  build_min_vol: true
  min_vol_weeks: 156
  min_vol_half_life_weeks: 52
  min_vol_factors: 15
  # Risk benchmarks
  build_risk: true
  risk_stress_days: 250
  risk_holiday_share: 0.1
  capital_horizon_days: 10
  capital_mean_days: 60
  capital_base_multiplier: 3.0
  capital_ratio: 0.08
  # Property
  build_property: true
  property_valuation_lag_quarters: 2
  property_max_price_gap: 0.5
  property_sales_window_quarters: 2
  property_regression: log
  property_min_sales: 10
  property_max_premium: 2.0
  property_min_assets: 5
  property_min_contributors: 3
  property_max_contributor_share: 0.75
  property_value_jump: 2.0
  property_flow_jump: 5.0
  property_findings_name_assets: false
  # Analytics
  business_days_per_year: 261
  # Research
  fund_size: 1000000000.0
  cost_bps: 10.0
  impact_coefficient: 1.0
  participation: 0.2
  capacity_days: 5.0
  # Findings
  price_jump_up: 0.6
  price_jump_down: 0.4
  fx_jump: 0.25
  forward_parity_tolerance: 0.02
  stale_notice_days: 10
  stale_warning_days: 20
  highest_plausible_rate: 0.25
  highest_plausible_yield: 0.4
  highest_unpriced_part: 0.33
  duplicate_dividend_days: 20
  share_count_jump: 1.8
  lowest_earnings_multiple: 5.0
  highest_earnings_multiple: 75.0
  figure_jump: 30
  flattened_z_scores: 0.1
  sunday_markets: [BD, BH, EG, IL, JO, KW, OM, QA, SA]

models:
  indexbook:
    staging:
      +schema: staging
      +materialized: plain_view
      # DuckDB plans a view's query again for each model that reads it. A small one is quicker as a table.
      rules: &small {+materialized: plain_table}
      reference: *small
      market:
        stg_corporate_events: *small
        stg_correction_factors: *small
        stg_corrections: *small
        stg_id_changes: *small
        stg_parent_constituents: *small
        stg_securities: *small
        stg_tender_offers: *small
      # A system that is switched off with --vars is not built at all.
      min_vol: &min_vol {+enabled: "{{ var('build_min_vol', true) | as_bool }}"}
      risk: &risk {+enabled: "{{ var('build_risk', true) | as_bool }}"}
      property: &property {+enabled: "{{ var('build_property', true) | as_bool }}"}
    intermediate:
      +schema: intermediate
      +materialized: plain_table
      indexes:
        min_vol: *min_vol
      risk: *risk
      property: *property
    marts:
      +schema: marts
      +materialized: table
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      min_vol: *min_vol
      risk: *risk
      property: *property

seeds:
  indexbook:
    +schema: seeds
    # Reloading into an existing table goes by position, which would swap reordered columns.
    +full_refresh: true
    # The fast way reads the path in dbt's parse cache, so a copy of the project would load the original's seeds.
    +fast: false
    # The build ledger finds the names of the variables here, since dbt has no way to list them.
    indexes: {index_defaults: {+meta: {variables: *variables}}}
    risk: *risk
