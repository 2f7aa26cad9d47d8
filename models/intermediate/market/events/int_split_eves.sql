with

events as (select * from {{ ref('int_share_events') }}),
securities as (select * from {{ ref('int_securities') }}),
span as (select * from {{ ref('int_market_span') }}),

-- A split that is announced for after the last price date is expected to take effect on its ex-date.
splits as (
    select
        events.security_key,
        events.paf as ratio,
        coalesce(
            events.effective_date,
            if(events.ex_date > span.last_date, {{ on_business_day('events.ex_date') }}, null)
        )
            as first_day
    from events
    cross join span
    where events.event_type = 'split'
)

select security_key, {{ add_business_days('splits.first_day', -1) }} as date, product(splits.ratio) as ratio
from splits
inner join securities using (security_key)
where splits.first_day <= securities.exit_date
group by security_key, splits.first_day
