with

prices as not materialized (select * from {{ ref('stg_prices') }}),
all_events as (select * from {{ ref('stg_corporate_events') }}),
dividends as (select * from {{ ref('stg_dividends') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

subjects as materialized (
    select * from securities
    where security_id in (
        select all_events.related_security_id from all_events
        where all_events.is_exit
        union all
        select offers.security_id from {{ ref('stg_tender_offers') }} as offers
    )
),

events as materialized (
    select all_events.*, subjects.security_key, row_number() over () as event_key
    from all_events
    inner join subjects using (security_id)
    where not all_events.is_exit
),

-- Rights are set against the close before them, and a spin-off is valued at its first close.
event_closes as (
    select
        events.event_key,
        arg_min(prices.close, abs(prices.stated_date - events.stated_date)) as close
    from events
    inner join prices on coalesce(events.related_security_id, events.security_id) = prices.security_id
    where events.event_type <> 'split' and (events.event_type = 'spin_off') = (prices.date >= events.ex_date)
    group by events.event_key
),

terms as (
    select security_key, stated_date, ratio - 1 as gained from events
    where event_type = 'split'
    union all by name
    select events.security_key, events.stated_date, events.ratio as gained, -events.ratio * events.price as amount
    from events
    left join event_closes using (event_key)
    where events.event_type = 'rights_issue' and coalesce(events.price < event_closes.close, true)
    union all by name
    select
        events.security_key,
        events.stated_date,
        events.ratio * coalesce(event_closes.close, events.price) as amount,
        traits.quote_currency as unit
    from events
    inner join securities as children on events.related_security_id = children.security_id
    inner join traits on children.security_key = traits.security_key and {{ in_force('traits', 'events.ex_date') }}
    left join event_closes using (event_key)
    where events.event_type = 'spin_off'
    union all by name
    select subjects.security_key, dividends.stated_date, dividends.amount, dividends.currency as unit
    from dividends
    inner join subjects using (security_id)
    union all by name
    select security_key, {{ beginning_of_time() }} as stated_date from subjects
),

steps as (
    select
        terms.security_key,
        terms.stated_date as valid_from,
        1 + coalesce(sum(terms.gained), 0) as factor,
        coalesce(sum({{ convert(
            'terms.amount * traits.units_per_major / currencies.units_per_major',
            'currencies.major_currency', 'theirs.spot', 'traits.currency', 'own.spot'
        ) }}), 0) as amount
    from terms
    inner join traits on terms.security_key = traits.security_key and {{ in_force('traits', 'terms.stated_date') }}
    inner join currencies on coalesce(terms.unit, traits.quote_currency) = currencies.currency
    left join rates as own on traits.currency = own.currency and {{ on_business_day('terms.stated_date') }} = own.date
    left join rates as theirs on currencies.major_currency = theirs.currency and own.date = theirs.date
    group by terms.security_key, terms.stated_date
),

multiplied as (
    select *, product(factor) over (partition by security_key order by valid_from) as shares from steps
)

select
    security_key,
    valid_from,
    {{ until_next('valid_from', 'security_key') }} as valid_to,
    shares,
    sum(amount * shares / factor) over (partition by security_key order by valid_from) as paid
from multiplied
