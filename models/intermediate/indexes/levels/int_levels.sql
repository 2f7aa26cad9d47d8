with

index_values as (select * from {{ ref('int_index_values') }}),
indexes as (select * from {{ ref('int_indexes') }}),
calendar as (select * from {{ ref('int_calendar') }}),
official as not materialized (select * from {{ ref('int_official_levels') }}),
base as (select * from {{ ref('int_base_currency') }}),
parents as (select * from {{ ref('int_parents') }}),
run_starts as (select * from {{ ref('int_starts') }}),

-- With `since`, a series keeps its base date, and is computed only from its start.
resumed as (
    select index_id, coalesce(parents.first_date, run_starts.first_date) as base_date, run_starts.built_from
    from run_starts
    left join parents on run_starts.index_id = parents.parent_id
    where run_starts.built_from is not null and (run_starts.kind = 'index' or parents.parent_id is not null)
),

starts as (
    select
        index_id,
        coalesce(resumed.base_date, valued.first_date) as base_date,
        greatest(coalesce(resumed.base_date, valued.first_date), resumed.built_from) as first_date,
        coalesce(indexes.base_value, 1000) as base_value
    from (
        select index_id, min(date) as first_date from index_values
        group by index_id
    ) as valued
    full join resumed using (index_id)
    left join indexes using (index_id)
),

-- Today's value of yesterday's holdings, over their value yesterday. An index that holds nothing stands still.
chained as (
    select
        starts.index_id,
        calendar.date,
        {%- for series in ['price_usd', 'gross_usd', 'net_usd', 'price_local', 'gross_local', 'net_local'] %}
        starts.base_value * product(coalesce(today.{{ series }} / nullif(yesterday.closing_value, 0), 1)) over history
            as {{ series }},
        {%- endfor %}
        starts.base_date
    from starts
    inner join calendar on starts.first_date <= calendar.date
    left join index_values as today on starts.index_id = today.index_id and calendar.date = today.date
    left join index_values as yesterday
        on starts.index_id = yesterday.index_id and calendar.previous_date = yesterday.date
    window history as (partition by starts.index_id order by calendar.date rows unbounded preceding)
),

computed as materialized (
    select
        index_id,
        date,
        unnest(['price', 'gross', 'net', 'price', 'gross', 'net']) as return_type,
        unnest([base.currency, base.currency, base.currency, 'LOCAL', 'LOCAL', 'LOCAL']) as currency,
        base_date,
        unnest([price_usd, gross_usd, net_usd, price_local, gross_local, net_local]) as level
    from chained
    cross join base
),

anchored as (select distinct index_id from official),

scales as (
    {{ official_scales('official', 'computed') }}
)

-- After an official level, an index goes on from that level with the computed daily returns.
select
    computed.* exclude (level),
    computed.level as computed_level,
    {{ anchored_level('computed', 'scales') }} as level
from (select * from computed semi join anchored using (index_id)) as computed
asof left join scales using (index_id, return_type, currency, date)
union all
-- Most indexes have no official level, and are spared the sort that an as-of join needs.
select * exclude (level), level as computed_level, level
from computed
anti join anchored using (index_id)
union all
-- The days that are left out all have official levels.
select index_id, official.date, official.return_type, official.currency, resumed.base_date, null, official.level
from official
inner join resumed using (index_id)
cross join base
where
    official.date >= resumed.base_date
    and official.date < resumed.built_from
    and official.currency in (base.currency, 'LOCAL')
