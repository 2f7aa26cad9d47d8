with

index_values as (select * from {{ ref('int_index_values') }}),
levels as (select * from {{ ref('int_levels') }}),
indexes as (select * from {{ ref('int_indexes') }})

-- The divisor changes at a close by just so much that the change of holdings leaves the level as it is.
select
    index_id,
    date,
    levels.level,
    if(date > levels.base_date, index_values.price_usd, null) as closing_market_value,
    {{ divide('closing_market_value', 'levels.level') }} as closing_divisor,
    coalesce(index_values.closing_value, 0) as market_value,
    {{ divide('market_value', 'levels.level') }} as divisor
from levels
inner join indexes using (index_id)
left join index_values using (index_id, date)
where
    levels.return_type = 'price'
    and levels.currency <> 'LOCAL'
    and not {{ is_left_out('date', 'indexes.built_from') }}
