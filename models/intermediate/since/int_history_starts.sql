-- A run with `since`, step 4: the close from which each security's history is kept. From there on it is whole.
--
-- It starts some closes before the market's first day, however long ago those were. So a suspended security keeps its
-- price, and a run of equal closes is still seen as one.

with

market as (select * from {{ ref('int_market_start') }}),
prices as not materialized (select * from {{ ref('stg_prices') }}),
supplied as (select * from {{ ref('int_supplied_closes') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),

-- An old split needs no price. A rights issue does, and its factor still moves old accounts to today's share basis.
-- So the history goes back to the first event whose terms are set against a close.
priced_days as (
    select unnest([security_id, related_security_id]) as security_id, ex_date as date
    from events
    where event_type in ('rights_issue', 'spin_off')
    union all
    select security_id, ex_date from {{ ref('stg_tender_offers') }}
    union all
    select security_id, min(valid_from) filter (where valid_from > {{ beginning_of_time() }})
    from {{ ref('stg_securities') }}
    group by security_id
    having count(distinct currency) > 1
    {%- if var('build_risk') %}
    union all
    -- A risk portfolio's figures rest on the whole history of what it holds.
    select {{ first_id(ref('stg_id_changes'), 'positions.instrument_id') }}, {{ beginning_of_time() }}
    from {{ ref('stg_risk_positions') }} as positions
    where positions.instrument_type = 'security'
    {%- endif %}
),

needs as materialized (
    select securities.security_key, security_id, least(market.closes_from, min(priced_days.date)) as needed_from
    from securities
    cross join market
    left join priced_days using (security_id)
    group by securities.security_key, security_id, market.closes_from
),

{% set kept = var('volatility_equal_closes') | int + 1 -%}
earlier as (
    select
        needs.security_key,
        security_id,
        min(prices.date) as first_traded_date,
        (max(prices.date, {{ kept }}) filter (where prices.date = prices.stated_date))[{{ kept }}] as closes_from
    from prices
    inner join needs using (security_id)
    where prices.date < needs.needed_from
    group by needs.security_key, security_id
)

select
    earlier.security_key,
    earlier.closes_from,
    least(earlier.first_traded_date, min(supplied.date)) as first_close_date
from earlier
left join supplied using (security_id)
where earlier.closes_from > earlier.first_traded_date
group by earlier.security_key, earlier.closes_from, earlier.first_traded_date
