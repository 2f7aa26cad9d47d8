with

share_events as (select * from {{ ref('int_share_events') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
dividends as (select * from {{ ref('int_dividends') }}),
tenders as (select * from {{ ref('int_tender_factors') }}),

-- What each other event hands to the holder of one share, beside the share itself.
distributions as (
    select security_key, effective_date as date, 'spin_off' as event_type, close, distribution from spin_offs
    union all
    select security_key, effective_date, 'special_dividend', close, amount from dividends
    where is_large
    union all
    select security_key, effective_date, 'tender_offer', close, close * (paf - 1) from tenders
    where paf is not null
    union all
    select security_key, result_date, 'tender_offer_result', result_close, result_close * (result_paf - 1) from tenders
    where result_paf is not null
)

-- Events of one type on one day share a row: splits and rights issues multiply, and the rest add up.
select
    security_key,
    effective_date as date,
    event_type,
    close,
    product(paf) as paf,
    product(paf) as share_paf,
    cast(0 as double) as distribution
from share_events
where effective_date is not null
group by security_key, effective_date, event_type, close
union all
select
    security_key,
    date,
    event_type,
    close,
    1 + {{ divide('sum(distribution)', 'close') }} as paf,
    1 as share_paf,
    sum(distribution) as distribution
from distributions
group by security_key, date, event_type, close
