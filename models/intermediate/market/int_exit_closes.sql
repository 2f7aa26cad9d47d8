with

prices as not materialized (select * from {{ ref('stg_prices') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
span as (select * from {{ ref('int_market_span') }}),

exits as materialized (
    select events.*, securities.security_key
    from events
    inner join securities on events.security_id = securities.security_id and events.ex_date = securities.exit_date
    inner join span on events.ex_date <= span.last_date
    where events.is_exit and coalesce(events.price, events.cash) is not null
),

acquirers as (
    select
        exits.security_id,
        securities.security_key,
        max(prices.date) as close_date,
        arg_max(prices.close, prices.stated_date) as close
    from exits
    inner join prices on exits.related_security_id = prices.security_id and exits.ex_date >= prices.date
    inner join securities on prices.security_id = securities.security_id
    where exits.price is null and exits.ratio is not null
    group by exits.security_id, securities.security_key
),

traded as (
    select exits.security_id from exits
    semi join prices on exits.security_id = prices.security_id and exits.ex_date = prices.date
)

-- The price of a merger or delisting is that day's close, whether or not the security traded. Without either,
-- a merger that gives cash closes at what it pays.
select
    exits.security_id,
    exits.ex_date as date,
    coalesce(exits.price, exits.cash + if(exits.ratio is null, 0, {{ convert(
        'exits.ratio * acquirers.close * own.units_per_major / theirs.units_per_major',
        'theirs.currency', 'their_rates.spot', 'own.currency', 'own_rates.spot'
    ) }})) as close,
    exits.source_file,
    exits.source_line
from exits
inner join traits as own on exits.security_key = own.security_key and {{ in_force('own', 'exits.ex_date') }}
left join acquirers on exits.security_id = acquirers.security_id
left join traits as theirs
    on acquirers.security_key = theirs.security_key and {{ in_force('theirs', 'acquirers.close_date') }}
left join rates as own_rates on own.currency = own_rates.currency and exits.ex_date = own_rates.date
left join rates as their_rates on theirs.currency = their_rates.currency and exits.ex_date = their_rates.date
where exits.price is not null or exits.security_id not in (select traded.security_id from traded)
