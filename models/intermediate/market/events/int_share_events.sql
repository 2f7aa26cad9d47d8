with

events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),
effects as (select * from {{ ref('int_ex_prices') }}),
histories as (select * from {{ ref('int_history_starts') }}),

factors as (
    select
        securities.security_key,
        events.event_type,
        events.stated_date as ex_date,
        -- With `since`, a split from before the closes that are kept took effect long ago, at a close that is left out.
        if(events.ex_date <= histories.closes_from, events.ex_date, effects.effective_date) as effective_date,
        effects.close,
        events.price * effects.terms_to_quote as rights_price,
        case
            when events.event_type = 'split' then events.ratio
            -- Rights are worth nothing at or above the market price, or until there is a price to compare with.
            when rights_price < effects.ex_price then 1 + events.ratio * (1 - rights_price / effects.ex_price)
            else 1
        end as paf,
        events.source_file,
        events.source_line
    from events
    inner join securities on events.security_id = securities.security_id
    left join effects on securities.security_key = effects.security_key and events.stated_date = effects.stated_date
    left join histories on securities.security_key = histories.security_key
    where events.event_type in ('split', 'rights_issue')
)

-- With one ex-date both are per share held the day before, so the rights add to the split and do not multiply it.
select
    *,
    if(
        event_type = 'split',
        paf,
        1 + (paf - 1) / product(if(event_type = 'split', paf, 1)) over (partition by security_key, ex_date)
    ) as share_factor
from factors
