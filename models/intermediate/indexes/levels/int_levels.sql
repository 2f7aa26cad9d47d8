with

index_values as (select * from {{ ref('int_index_values') }}),
indexes as (select * from {{ ref('int_indexes') }}),
calendar as (select * from {{ ref('int_calendar') }}),
official as (select * from {{ ref('int_official_levels') }}),

starts as (
    select
        index_values.index_id,
        min(index_values.date) as base_date,
        coalesce(indexes.base_value, 1000) as base_value
    from index_values
    left join indexes on index_values.index_id = indexes.index_id
    group by index_values.index_id, indexes.base_value
),

series as (
    select
        return_types.return_type,
        currencies.currency
    from (values ('price'), ('gross'), ('net')) as return_types (return_type)
    cross join (values ('USD'), ('LOCAL')) as currencies (currency)
),

-- Today's value of yesterday's holdings, over their value yesterday. An index that holds nothing stands still.
growths as (
    select
        starts.*,
        calendar.date,
        series.*,
        coalesce(
            case series.return_type
                when 'price' then if(series.currency = 'USD', today.price_usd, today.price_local)
                when 'gross' then if(series.currency = 'USD', today.gross_usd, today.gross_local)
                when 'net' then if(series.currency = 'USD', today.net_usd, today.net_local)
            end / nullif(yesterday.closing_value, 0),
            1
        ) as growth
    from starts
    inner join calendar on starts.base_date <= calendar.date
    left join index_values as today on starts.index_id = today.index_id and calendar.date = today.date
    left join index_values as yesterday
        on starts.index_id = yesterday.index_id and calendar.previous_date = yesterday.date
    cross join series
),

computed as materialized (
    select
        index_id,
        date,
        return_type,
        currency,
        base_date,
        base_value * product(growth) over history as level
    from growths
    window history as (partition by index_id, return_type, currency order by date rows unbounded preceding)
)

{{ anchored('computed') }}
