select currency from {{ ref('stg_securities') }}
{%- for model, column in {
    'stg_fundamentals': 'currency', 'stg_dividends': 'currency', 'stg_tender_offers': 'offer_currency',
    'stg_fx_rates': 'currency', 'stg_short_rates': 'currency',
}.items() %}
union distinct
select {{ column }} as currency from {{ ref(model) }}
where {{ column }} is not null
{%- endfor %}
union distinct
select unnest(list_append({{ text_list(var('level_currencies')) }}, 'USD')) as currency
