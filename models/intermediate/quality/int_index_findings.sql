with

definitions as (select * from {{ ref('int_definitions') }}),
listed_parents as (select distinct parent_id from {{ ref('stg_parent_constituents') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
official as (select * from {{ ref('stg_official_constituents') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
periods as (select * from {{ ref('int_hedge_periods') }}),
impacts as (select * from {{ ref('int_hedge_impacts') }}),
levels as (select * from {{ ref('int_levels') }}),
index_values as (select * from {{ ref('int_index_values') }}),
blends as (select distinct blend_id from {{ ref('stg_blends') }}),
blend_components as (select * from {{ ref('int_blend_components') }})

select
    if(listed_parents.parent_id is null and not is_live and exists (from listed_parents), 'notice', 'warning') as severity,
    'index_skipped' as check_name,
    'index_definitions' as table_name,
    cast(null as date) as date,
    concat(
        definitions.index_id, ' is skipped: ',
        case
            when definitions.method = 'given' then 'it has no rows in official_constituents.'
            when listed_parents.parent_id is null
                then concat('its parent ', definitions.parent_id, ' has no rows in parent_constituents.')
            else concat(
                'its parent ', definitions.parent_id,
                ' has no members at any review. A first review needs a year of prices, or a first_review_date.'
            )
        end
    ) as message
from (
    select *, method = 'given' or index_id in (select official.index_id from official) as is_live
    from definitions
) as definitions
left join listed_parents on definitions.parent_id = listed_parents.parent_id
anti join reviews on definitions.index_id = reviews.index_id
where definitions.enabled and (
    definitions.is_live or exists (from listed_parents) or (definitions.source_line is not null and exists (from official))
)

union all

select
    'warning',
    'factor_weights_do_not_sum_to_one',
    'factor_weights',
    null,
    printf('The factor weights of %s sum to %g, not 1. They are used as they are.', index_id, sum(weight))
from factor_weights
semi join definitions on factor_weights.index_id = definitions.index_id and definitions.enabled
group by index_id
having abs(sum(weight) - 1) > 1e-6

union all

select
    'notice',
    'index_skipped',
    'hedged_indexes',
    null,
    concat(hedged.index_id, ' is skipped: ', hedged.underlying_index_id, ' has no levels.')
from hedged
anti join periods on hedged.index_id = periods.index_id
where exists (from listed_parents)

union all

select
    'warning',
    'index_empty',
    'parent_constituents',
    min(levels.date),
    concat(
        levels.index_id, ' holds nothing after some closes from ', min(levels.date), ' to ', max(levels.date),
        ', and its level stands still. All its securities have left.'
    )
from levels
left join index_values on levels.index_id = index_values.index_id and levels.date = index_values.date
where levels.return_type = 'price' and levels.currency = 'USD' and coalesce(index_values.closing_value, 0) = 0
group by levels.index_id

union all

select
    'warning',
    'blend_skipped',
    'blends',
    null,
    concat(blend_id, ' is skipped: there is no day on which all of its components have a level.')
from blends
anti join blend_components using (blend_id)

union all

select
    'warning',
    'hedge_skipped',
    'fx_rates',
    min(date),
    concat(
        index_id, ' is skipped: there is no forward, and no short rate to work one out from, for hedging ',
        string_agg(distinct currency, ', ' order by currency), '.'
    )
from impacts
where impact is null
group by index_id

union all

select
    'notice',
    'forward_from_interest_parity',
    'fx_rates',
    min(date),
    concat(index_id, ' has no quoted forward for ', currency, ' up to ', max(date), ', and uses interest parity.')
from impacts
where is_from_parity and impact is not null
group by index_id, currency
