with

levels as not materialized (select * from {{ ref('int_levels') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- Most official levels are in the currencies of int_levels, which has dealt with them.
official as materialized (
    select * from {{ ref('int_official_levels') }}
    anti join (select distinct currency from levels) using (currency)
),

-- Every index has the level currencies, and any other in which it has official levels.
wanted as (
    select index_id, unnest({{ text_list(var('level_currencies')) }}) as currency
    from (select distinct index_id from levels)
    union distinct
    select index_id, currency from official
),

converted as (
    select
        levels.index_id,
        levels.date,
        levels.return_type,
        wanted.currency,
        levels.base_date,
        levels.level * today.spot / base.spot as level
    from levels
    inner join wanted on levels.index_id = wanted.index_id and wanted.currency not in (levels.currency, 'LOCAL')
    inner join rates as today on wanted.currency = today.currency and levels.date = today.date
    inner join rates as base on wanted.currency = base.currency and levels.base_date = base.date
    where levels.currency <> 'LOCAL'
),

scales as (
    {{ official_scales('official', 'converted') }}
)

-- After an official level, an index goes on from that level with the computed daily returns.
select
    converted.* exclude (level),
    converted.level as computed_level,
    {{ anchored_level('converted', 'scales') }} as level
from (select * from converted semi join official using (index_id)) as converted
asof left join scales using (index_id, return_type, currency, date)
union all
-- Most indexes have no official level, and are spared the sort that an as-of join needs.
select * exclude (level), level as computed_level, level
from converted
anti join official using (index_id)
