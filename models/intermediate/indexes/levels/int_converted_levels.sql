with

levels as (select * from {{ ref('int_levels') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

wanted as (
    select distinct currency
    from unnest({{ text_list(var('level_currencies')) }}) as listed (currency)
    where currency not in ('USD', 'LOCAL')
)

select
    levels.index_id,
    levels.date,
    levels.return_type,
    wanted.currency,
    levels.level * today.spot / base.spot as level
from levels
cross join wanted
inner join rates as today on wanted.currency = today.currency and levels.date = today.date
inner join rates as base on wanted.currency = base.currency and levels.base_date = base.date
where levels.currency = 'USD'
