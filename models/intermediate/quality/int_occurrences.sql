-- Every finding, with every column that any model of findings may give. `make derived` writes this file.
{{- require_every_finding_model() }}
select
    cast(null as varchar) as security_id,
    cast(null as varchar) as currency,
    cast(null as date) as date,
    cast(null as date) as row_date,
    cast(null as varchar) as source_file,
    cast(null as integer) as source_line,
    cast(null as date) as since,
    cast(null as date) as until,
    cast(null as double) as factor,
    cast(null as double) as weight
where false
union all by name
select * from {{ ref('stg_load_notices') }}
union all by name
select * from {{ ref('int_derived_findings') }}
{% if var('build_min_vol') -%}
union all by name
select * from {{ ref('int_min_vol_findings') }}
{% endif -%}
{% if var('build_property') -%}
union all by name
select * from {{ ref('int_property_findings') }}
{% endif -%}
union all by name
select * from {{ ref('int_correction_findings') }}
union all by name
select * from {{ ref('int_dividend_findings') }}
union all by name
select * from {{ ref('int_duplicate_event_findings') }}
union all by name
select * from {{ ref('int_event_term_findings') }}
union all by name
select * from {{ ref('int_exit_findings') }}
union all by name
select * from {{ ref('int_merger_findings') }}
union all by name
select * from {{ ref('int_next_open_findings') }}
union all by name
select * from {{ ref('int_pending_event_findings') }}
union all by name
select * from {{ ref('int_coverage_findings') }}
union all by name
select * from {{ ref('int_history_findings') }}
union all by name
select * from {{ ref('int_negative_equity_findings') }}
union all by name
select * from {{ ref('int_outlier_findings') }}
union all by name
select * from {{ ref('int_row_findings') }}
union all by name
select * from {{ ref('int_size_findings') }}
union all by name
select * from {{ ref('int_valuation_findings') }}
union all by name
select * from {{ ref('int_blend_findings') }}
union all by name
select * from {{ ref('int_breach_findings') }}
union all by name
select * from {{ ref('int_empty_index_findings') }}
union all by name
select * from {{ ref('int_frequency_findings') }}
union all by name
select * from {{ ref('int_hedge_findings') }}
union all by name
select * from {{ ref('int_holiday_findings') }}
union all by name
select * from {{ ref('int_skipped_index_findings') }}
union all by name
select * from {{ ref('int_id_change_findings') }}
union all by name
select * from {{ ref('int_member_findings') }}
union all by name
select * from {{ ref('int_reused_id_findings') }}
union all by name
select * from {{ ref('int_later_level_findings') }}
union all by name
select * from {{ ref('int_locked_share_findings') }}
union all by name
select * from {{ ref('int_official_level_findings') }}
union all by name
select * from {{ ref('int_official_review_findings') }}
union all by name
select * from {{ ref('int_parent_findings') }}
union all by name
select * from {{ ref('int_last_day_findings') }}
union all by name
select * from {{ ref('int_price_move_findings') }}
union all by name
select * from {{ ref('int_shifted_date_findings') }}
union all by name
select * from {{ ref('int_stale_price_findings') }}
union all by name
select * from {{ ref('int_suspension_findings') }}
union all by name
select * from {{ ref('int_forward_findings') }}
union all by name
select * from {{ ref('int_fx_findings') }}
union all by name
select * from {{ ref('int_fx_level_findings') }}
union all by name
select * from {{ ref('int_short_rate_findings') }}
union all by name
select * from {{ ref('int_tax_findings') }}
union all by name
select * from {{ ref('int_factor_weight_findings') }}
union all by name
select * from {{ ref('int_group_findings') }}
union all by name
select * from {{ ref('int_limit_findings') }}
union all by name
select * from {{ ref('int_unused_rule_findings') }}
union all by name
select * from {{ ref('int_share_count_findings') }}
{% if var('build_risk') -%}
union all by name
select * from {{ ref('int_risk_findings') }}
{% endif -%}
{% if var('build_risk') -%}
union all by name
select * from {{ ref('int_risk_quote_findings') }}
{% endif -%}
union all by name
select * from {{ ref('int_start_findings') }}
