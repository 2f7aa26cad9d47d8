with

since as (select * from {{ ref('stg_since') }}),
starts as (select * from {{ ref('int_starts') }}),
market as (select * from {{ ref('int_market_start') }}),
span as (select * from {{ ref('int_market_span') }}),

-- Where nothing holds it back, a series starts at its last official review, or else wherever its levels end.
held_back as (
    select
        index_id,
        case
            when kind in ('index', 'built parent') and last_official_date is null
                then 'there is no official review on or before that date'
            when coalesce(built_from, first_date) >= last_official_date then null
            when locked_until is null then 'the official levels do not go back to the first day'
            when locked_until < last_official_date
                then concat('some official levels are missing on ', {{ next_business_day('locked_until') }})
            when kind <> 'parent' or built_from is null then needed_by || ' needs it'
        end as cause
    from starts
)

select
    'notice' as severity,
    'history_left_out' as check_name,
    'official_levels' as table_name,
    min(starts.built_from) as date,
    concat(
        'The run is since ', since.since, '. Reviews and holdings start on ', min(starts.built_from),
        if(max(starts.built_from) > min(starts.built_from), ' at the earliest', ''),
        '. Earlier levels are the official ones, and annual turnover and cost are blank for periods that begin ',
        'earlier. ',
        (
            select concat('Closes and dividends are checked from ', market.closes_from, '. ') from market
            inner join span on market.closes_from > span.first_date
        ),
        'Run without --since for the whole history.'
    ) as message
from starts
cross join since
where starts.built_from is not null
group by since.since

union all by name

select
    'notice' as severity,
    'history_not_locked' as check_name,
    'official_levels' as table_name,
    concat(
        'The run is since ', since.since, ', but builds more of the history of ',
        array_to_string(list(index_id order by index_id)[:5], ', '),
        if(count(*) > 5, concat(' and ', count(*) - 5, ' more'), ''), ', because ', held_back.cause,
        '. The results are the same. `indexbook lock` shortens the next run.'
    ) as message
from held_back
cross join since
where held_back.cause is not null
group by since.since, held_back.cause
