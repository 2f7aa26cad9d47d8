{{ config(materialized='plain_view') }}

-- These descriptors need no parent, so a parent can be built from them. Each model has a column for each of its own.
{%- for model, descriptors in {
    'int_market_value': 'market_value',
    'int_issuer_market_values': 'issuer_value',
    'int_listing_descriptors': 'float_factor, months_listed',
    'int_traded_value': 'traded_value_3m',
    'int_trading_frequency': 'trading_frequency_3m',
    'int_traded_ratio': 'traded_ratio_12m',
}.items() %}
select data_date, security_key, descriptor, value
from (select * from {{ ref(model) }} unpivot (value for descriptor in ({{ descriptors }}))) as computed
semi join {{ ref('int_data_dates') }} using (data_date, descriptor)
{{ 'union all' if not loop.last }}
{%- endfor %}
