with

span as (select * from {{ ref('int_market_span') }}),

external_levels as (
    select external_levels.date
    from {{ ref('stg_external_levels') }} as external_levels
    semi join {{ ref('stg_derived_indexes') }} as derived on external_levels.series_id = derived.underlying_id
),

-- They start early enough for a data date that is a year before the first price, and for every derived index.
bounds as (
    select
        least(span.first_date - 400, min(external_levels.date)) as first_day,
        span.last_date as last_day
    from span
    left join external_levels on true
    group by span.first_date, span.last_date
),

every_day as (select {{ each_day('first_day', 'last_day') }} as date from bounds)

select date from every_day
where {{ is_business_day('date') }}
