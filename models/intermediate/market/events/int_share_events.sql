with

events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),
effects as (select * from {{ ref('int_effective_dates') }})

select
    securities.security_key,
    events.event_type,
    events.ex_date,
    effects.effective_date,
    effects.close,
    effects.previous_close,
    case
        when events.event_type = 'split' then events.ratio
        -- Rights are worth nothing at or above the market price, or until there is a price to compare with.
        when events.price < effects.close then 1 + events.ratio * (1 - events.price / effects.close)
        else 1
    end as paf
from events
inner join securities on events.security_id = securities.security_id
left join effects on securities.security_key = effects.security_key and events.ex_date = effects.ex_date
where events.event_type in ('split', 'rights_issue')
