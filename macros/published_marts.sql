{# dbt needs a test's parents before it has a graph to look them up in, so the marts are listed here. #}
{% macro published_marts() %}
    {%- set marts = [
        'indexes', 'securities', 'reviews', 'descriptor_scores', 'factor_scores', 'review_constituents',
        'review_changes', 'review_explanations', 'index_levels', 'index_holdings', 'price_adjustments', 'index_events',
        'tender_offer_outcomes', 'index_performance', 'index_risk_history', 'index_exposures', 'index_attribution',
        'blend_levels', 'data_quality_findings', 'review_screens', 'review_limits', 'review_constituent_limits',
        'index_rules', 'official_differences', 'index_divisors', 'exchange_rates', 'security_currencies',
        'external_series', 'index_returns', 'index_characteristics', 'parent_weights',
    ] -%}
    {%- for system, own_marts in {
        'min_vol': ['min_vol_reviews', 'min_vol_constraint_checks', 'min_vol_explanations'],
        'risk': ['risk_pnl', 'risk_forecasts', 'risk_dispersion', 'risk_calibration', 'risk_backtests'],
        'property': ['property_indicators', 'property_regressions', 'property_volatility', 'property_tli_feasibility'],
    }.items() if var('build_' ~ system) -%}
        {%- do marts.extend(own_marts) -%}
    {%- endfor -%}
    {{ return(marts) }}
{% endmacro %}
