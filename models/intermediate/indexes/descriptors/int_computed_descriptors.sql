{{ config(materialized='plain_view') }}

-- Each model here has a row for each data date and security, and a column for each of its descriptors.
{%- for model, descriptors in {
    'int_accounting_ratios': 'roe, cash_roa, earnings_yield, book_to_price',
    'int_earnings_variability': 'earnings_variability',
    'int_forward_earnings_yield': 'forward_earnings_yield',
    'int_dividend_yield': 'dividend_yield',
    'int_dividend_years': 'dividend_years',
    'int_daily_volatility': 'volatility_1y',
    'int_volatility': 'volatility_3y',
    'int_debt_to_equity': 'debt_to_equity',
    'int_cash_flow_yield': 'cash_flow_yield',
}.items() %}
select null as parent_id, data_date, security_key, descriptor, value
from {{ ref(model) }} unpivot (value for descriptor in ({{ descriptors }}))
union all
{%- endfor %}
select null as parent_id, data_date, security_key, descriptor, value from {{ ref('int_momentum') }}
union all
select null as parent_id, data_date, security_key, descriptor, value from {{ ref('int_formula_descriptors') }}
union all
select null as parent_id, data_date, security_key, descriptor, value from {{ ref('int_market_descriptors') }}
where {{ var('compute_descriptors') }}
union all
-- These two depend on the parent.
select parent_id, data_date, security_key, 'leverage' as descriptor, leverage as value from {{ ref('int_leverage') }}
union all
select parent_id, data_date, security_key, 'beta' as descriptor, beta as value from {{ ref('int_beta') }}
