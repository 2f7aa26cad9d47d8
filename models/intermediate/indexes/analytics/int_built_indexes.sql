with

indexes as (select * from {{ ref('int_indexes') }}),
parents as (select * from {{ ref('int_parents') }}),
names as (select * from {{ ref('stg_parents') }}),
parent_rules as (select * from {{ ref('int_parent_rules') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
hedged_levels as (select * from {{ ref('int_hedged_levels') }}),
base_dates as (select distinct index_id, base_date from {{ ref('int_levels') }}),
starts as (select * from {{ ref('int_starts') }}),

listed as (
    select * from indexes
    union all by name
    select
        parent_id as index_id,
        coalesce(parent_rules.name, names.name, parent_id) as name,
        'parent' as method,
        1000 as base_value
    from parents
    left join names using (parent_id)
    left join parent_rules using (parent_id)
    union all by name
    select
        hedged.index_id,
        concat(coalesce(indexes.name, hedged.underlying_index_id), ', hedged to ', hedged.home_currency) as name,
        'hedged' as method,
        if(indexes.index_id is null, hedged.underlying_index_id, indexes.parent_id) as parent_id,
        1000 as base_value,
        hedged.underlying_index_id,
        hedged.home_currency,
        hedged.hedge_ratio
    from hedged
    left join indexes on hedged.underlying_index_id = indexes.index_id
    where hedged.index_id in (select hedged_levels.index_id from hedged_levels)
)

select
    listed.index_id,
    listed.name,
    listed.method,
    listed.parent_id,
    listed.underlying_index_id,
    coalesce(listed.home_currency, {{ base_currency() }}) as currency,
    base_dates.base_date,
    listed.base_value,
    listed.target_count,
    listed.target_fraction,
    listed.selection_buffer,
    listed.turnover_buffer,
    listed.issuer_cap,
    listed.hedge_ratio,
    listed.based_on,
    listed.target_coverage,
    listed.entry_limit,
    listed.exit_limit,
    listed.largest_issuer_cap,
    listed.large_issuer_threshold,
    listed.large_issuer_total,
    starts.built_from
from listed
left join starts on listed.index_id = starts.index_id
left join base_dates on coalesce(listed.underlying_index_id, listed.index_id) = base_dates.index_id
