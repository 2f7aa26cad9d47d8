with recursive

prices as not materialized (select * from {{ ref('stg_prices') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
running as (select * from {{ ref('int_running_terms') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
span as (select * from {{ ref('int_market_span') }}),

exits as materialized (
    select events.*, securities.security_key, row_number() over () as exit_key
    from events
    inner join securities on events.security_id = securities.security_id and events.ex_date = securities.exit_date
    inner join span on events.ex_date <= span.last_date
    where events.is_exit and coalesce(events.price, events.cash) is not null
),

traded as (
    select exits.security_id from exits
    semi join prices on exits.security_id = prices.security_id and exits.ex_date = prices.date
),

-- The price of a merger or delisting is that day's close, whether or not the security traded. Without either,
-- a merger that gives cash closes at what it pays.
supplying as materialized (
    select * from exits
    where price is not null or security_id not in (select traded.security_id from traded)
),

acquirers as (
    select
        supplying.exit_key,
        securities.security_key,
        max(prices.date) as close_date,
        arg_max(prices.close, prices.stated_date) as close
    from supplying
    inner join prices on supplying.related_security_id = prices.security_id and supplying.ex_date >= prices.date
    inner join securities on prices.security_id = securities.security_id
    where supplying.price is null and supplying.ratio is not null
    group by supplying.exit_key, securities.security_key
),

-- An acquirer with no close that day is taken at its last, less what has gone ex since.
terms as materialized (
    select
        supplying.*,
        {{ carried_past('acquirers.close', 'at_close', 'at_exit') }} as acquirer_price,
        {{ convert(
            'supplying.ratio * own.units_per_major / theirs.units_per_major',
            'theirs.currency', 'their_rates.spot', 'own.currency', 'own_rates.spot'
        ) }} as own_ratio,
        supplying.price is null and supplying.ratio is not null as needs_acquirer,
        needs_acquirer and exists (
            from supplying as other
            where supplying.related_security_id = other.security_id and supplying.ex_date = other.ex_date
        ) as waits
    from supplying
    inner join traits as own on supplying.security_key = own.security_key and {{ in_force('own', 'supplying.ex_date') }}
    left join acquirers on supplying.exit_key = acquirers.exit_key
    left join running as at_close
        on acquirers.security_key = at_close.security_key and {{ in_force('at_close', 'acquirers.close_date') }}
    left join running as at_exit
        on acquirers.security_key = at_exit.security_key and {{ in_force('at_exit', 'supplying.ex_date') }}
    left join traits as theirs
        on acquirers.security_key = theirs.security_key and {{ in_force('theirs', 'acquirers.close_date') }}
    left join rates as own_rates on own.currency = own_rates.currency and supplying.ex_date = own_rates.date
    left join rates as their_rates on theirs.currency = their_rates.currency and supplying.ex_date = their_rates.date
),

-- One that itself leaves that day at a supplied close is taken at that.
valued as (
    select
        exit_key,
        security_id,
        coalesce(price, cash + if(needs_acquirer, own_ratio * acquirer_price, 0)) as close,
        [exit_key] as chain
    from terms
    where not waits
    union all
    select terms.exit_key, terms.security_id, terms.cash + terms.own_ratio * valued.close, chain || [terms.exit_key]
    from terms
    inner join valued on terms.related_security_id = valued.security_id
    where terms.waits and not list_contains(valued.chain, terms.exit_key)
)

select
    terms.security_id,
    terms.ex_date as date,
    valued.close,
    terms.source_file,
    terms.source_line
from terms
left join valued on terms.exit_key = valued.exit_key
