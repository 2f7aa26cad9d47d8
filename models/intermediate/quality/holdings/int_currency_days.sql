with

currency_values as (select * from {{ ref('int_currency_values') }}),
converted as (select * from {{ ref('int_converted_levels') }}),
hedges as (select distinct underlying_index_id, home_currency from {{ ref('int_hedge_periods') }}),

hedged_days as (
    select distinct currency_values.currency, hedges.home_currency, currency_values.date
    from currency_values
    inner join hedges on currency_values.index_id = hedges.underlying_index_id
)

select currency, date, 'to value holdings' as purpose from currency_values
union distinct
select currency, date, 'for the levels in that currency' as purpose from converted
union distinct
select unnest([currency, home_currency]) as currency, date, 'for hedges' as purpose from hedged_days
union distinct
select
    unnest([derived.currency, derived.underlying_currency]) as currency,
    levels.date,
    'for derived indexes' as purpose
from {{ ref('int_derived_levels') }} as levels
inner join {{ ref('int_derived_indexes') }} as derived using (index_id)
where derived.currency <> derived.underlying_currency
