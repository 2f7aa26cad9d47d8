{%- set models = [
    'stg_load_notices', 'int_rule_findings',
    'int_price_move_findings', 'int_stale_price_findings', 'int_suspension_findings', 'int_last_day_findings',
    'int_shifted_date_findings',
    'int_event_term_findings', 'int_merger_findings', 'int_exit_findings', 'int_duplicate_event_findings',
    'int_dividend_findings', 'int_pending_event_findings',
    'int_share_count_findings', 'int_row_findings', 'int_history_findings', 'int_valuation_findings',
    'int_outlier_findings', 'int_size_findings', 'int_coverage_findings', 'int_negative_equity_findings',
    'int_fx_findings', 'int_fx_level_findings', 'int_short_rate_findings', 'int_tax_findings',
    'int_member_findings', 'int_reused_id_findings', 'int_id_change_findings',
    'int_skipped_index_findings', 'int_empty_index_findings', 'int_blend_findings', 'int_hedge_findings',
    'int_official_review_findings', 'int_official_level_findings',
] -%}
{%- for system in ['min_vol', 'risk', 'property'] if var('build_' ~ system) -%}
{%- do models.append('int_' ~ system ~ '_findings') -%}
{%- endfor -%}

{{ findings_of(models) }}
