{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

rules as (select * from {{ ref('int_parent_rules') }}),
floors as (select * from {{ ref('int_parent_floors') }}),
candidates as (select * from {{ ref('int_parent_candidates') }}),
reviews as (select * from {{ ref('int_parent_review_dates') }}),
selection as (select * from {{ ref('int_parent_selection') }}),
securities as (select * from {{ ref('int_securities') }}),
traded as (select * from {{ ref('int_traded_values') }}),
supplied as (select * from {{ ref('int_supplied_descriptors') }}),

without_rate as (
    select
        parent_id,
        concat(
            'needs a ', candidates.currency, ' rate on or before ', min(candidates.data_date), ' to value ',
            arg_min(securities.security_id, (candidates.data_date, security_key)),
            '. Add it to fx_rates, or start the parent later with a first_review_date'
        ) as cause
    from candidates
    inner join securities using (security_key)
    where candidates.market_value is null
    group by parent_id, candidates.currency
),

without_volume as (
    select
        parent_id,
        concat(
            'has a ', floors.floor, ', but the prices of its securities have no volume. Add the column volume to ',
            'prices, supply ', floors.descriptor, ' in descriptor_values, or remove the floor'
        ) as cause
    from floors
    semi join candidates using (parent_id)
    anti join supplied using (descriptor)
    anti join (
        select parent_id
        from (select distinct parent_id, security_key from candidates)
        semi join (
            select distinct security_key from traded
            where has_traded is not null
        ) using (security_key)
    ) using (parent_id)
    where floors.descriptor in ('traded_value_3m', 'traded_ratio_12m', 'trading_frequency_3m')
),

-- Later reviews are empty only because this one is.
first_empty as (
    select parent_id, min(review_date) as review_date
    from reviews
    anti join (
        select * from selection
        where selected_by is not null
    ) using (parent_id, review_date)
    where not is_official
    group by parent_id
),

obstacles as (
    select parent_id, review_date, concat(count(*), ' fail ', floor) as obstacle
    from (select parent_id, review_date, unnest(string_split(failed_floors, ' ')) as floor from selection)
    semi join first_empty using (parent_id, review_date)
    group by parent_id, review_date, floor
),

faults as (
    select * from without_rate
    union all
    select * from without_volume
    union all
    select
        parent_id,
        concat(
            'has nothing eligible at the review of ', review_date, '. ',
            coalesce(
                'Of its candidates, ' || string_agg(obstacles.obstacle, ' and ' order by obstacles.obstacle),
                'No security of its countries or source has a market value and a recent close'
            )
        )
    from first_empty
    left join obstacles using (parent_id, review_date)
    group by parent_id, review_date
)

select rules.source_file, rules.source_line, concat('the parent ', parent_id, ' ', faults.cause) as cause
from faults
inner join rules using (parent_id)
