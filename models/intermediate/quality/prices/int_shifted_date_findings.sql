with

prices as not materialized (select * from {{ ref('stg_prices') }}),
closes as not materialized (select * from {{ ref('int_closes') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
span as (select * from {{ ref('int_market_span') }}),

on_weekends as (
    select
        security_id,
        min(stated_date) as first_date,
        max(stated_date) as last_date,
        arg_min({{ row_of('prices', 'prices') }}, stated_date) as place
    from {{ ref('int_weekend_prices') }} as prices
    group by security_id
),

weekdays as (
    select security_id, on_weekends.first_date, count(*) as closes, histogram(isodow(prices.stated_date)) as tally
    from prices
    inner join on_weekends using (security_id)
    where prices.stated_date between on_weekends.first_date - 2 and on_weekends.last_date + 2
    group by security_id, on_weekends.first_date
),

-- A week of Sunday to Thursday is a day early, unless the market trades so. Tuesday to Saturday is a day late.
shifted as (
    select
        weekdays.*,
        on_weekends.place,
        case
            when tally[7] > 0.1 * closes and coalesce(tally[5], 0) < tally[7] / 4 and not exists (
                from traits
                where
                    traits.security_key = securities.security_key
                    and list_contains({{ text_list(var('sunday_markets')) }}, traits.country)
            ) then 'early'
            when tally[6] > 0.1 * closes and coalesce(tally[1], 0) < tally[6] / 4 then 'late'
        end as shift
    from weekdays
    inner join securities using (security_id)
    inner join on_weekends using (security_id)
    where closes >= 8 and shift is not null
)

select
    'warning' as severity,
    'dates_shifted' as check_name,
    'prices' as table_name,
    if(count(*) = 1, min(security_id), null) as security_id,
    min(shifted.first_date) as date,
    max(span.last_date) as until,
    concat(
        array_to_string(list(security_id order by security_id)[:5], ', '),
        if(count(*) > 5, concat(' and ', count(*) - 5, ' more'), ''), if(count(*) = 1, ' has', ' have'), ' closes on ',
        if(shift = 'early', 'Sundays and none on Fridays', 'Saturdays and none on Mondays'), ' (',
        arg_min(place, security_id), '). Every close seems to be a day ', shift,
        ', as when local times are written in UTC. Give the exchange''s dates, or name its time ',
        'zone with --timezone.'
    ) as message
from shifted
cross join span
group by shift

union all by name

select
    'warning' as severity,
    'isolated_close' as check_name,
    'prices' as table_name,
    min(securities.security_id) as security_id,
    closes.date,
    concat(
        min(securities.security_id), ' has a close on ', closes.date, ', and nothing has another until ',
        min(closes.next_close_date), '. The year may be mistyped. Correct or remove that row.'
    ) as message
from closes
inner join span on closes.date = span.first_date
inner join securities on closes.security_key = securities.security_key
where (
    select min(later.date) from closes as later
    where later.date > (select first_date from span)
) > closes.date + 100
group by closes.date
having count(*) <= 2 and min(closes.next_close_date) is not null and (select count(*) from securities) > count(*)

union all by name

select
    'warning' as severity,
    'isolated_close' as check_name,
    'prices' as table_name,
    min(prices.security_id) as security_id,
    span.last_date as date,
    concat(
        min(prices.security_id), ' has a close on ', span.last_date, ' (', min({{ row_of('prices', 'prices') }}),
        '), months after any other. Levels and reviews run up to it. If the date is mistyped, correct that row.'
    ) as message
from prices
inner join span on prices.stated_date between span.last_date - 2 and span.last_date and prices.date = span.last_date
where (
    select max(earlier.date) from closes as earlier
    where earlier.date < (select last_date from span)
) < span.last_date - 100
group by span.last_date
having count(*) <= 2 and (select count(*) from securities) > count(*)
