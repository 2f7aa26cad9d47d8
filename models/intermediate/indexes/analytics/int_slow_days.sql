with

gaps as (select * from {{ ref('int_series_gaps') }}),
blends as (select * from {{ ref('stg_blends') }}),
defined as (select * from {{ ref('int_defined_indexes') }}),
span as (select * from {{ ref('int_market_span') }}),

slow_gaps as (
    select gaps.* from gaps
    inner join span on gaps.end_date > span.first_date and gaps.start_date < span.last_date
    where gaps.is_slow
),

-- An index rests on the market's closes, which have no series_id. A blend also rests on its external series.
own_sources as (
    select index_id, null as series_id from defined
    union distinct
    select blend_id, if(component_id in (select defined.index_id from defined), null, component_id) from blends
    where weight <> 0
),

-- A derived index rests on whatever its underlying does.
sources as (
    select * from own_sources
    union all
    select derived.index_id, if(own_sources.index_id is null, derived.underlying_id, own_sources.series_id)
    from {{ ref('stg_derived_indexes') }} as derived
    left join own_sources on derived.underlying_id = own_sources.index_id
),

slowest as (
    select sources.index_id, sources.series_id
    from sources
    inner join slow_gaps on sources.series_id is not distinct from slow_gaps.series_id
    group by sources.index_id, sources.series_id
    qualify row_number() over (
        partition by sources.index_id order by avg(slow_gaps.days) desc, sources.series_id asc
    ) = 1
),

days as (
    select
        slowest.*,
        {{ each_day('(slow_gaps.start_date + 1)', 'slow_gaps.end_date') }} as date,
        slow_gaps.end_date as step_end_date,
        slow_gaps.days as step_days
    from slowest
    inner join slow_gaps on slowest.series_id is not distinct from slow_gaps.series_id
)

select * from days
where {{ is_business_day('date') }}
