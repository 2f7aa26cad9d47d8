with

events as (select * from {{ ref('stg_corporate_events') }}),
dividends as (select * from {{ ref('stg_dividends') }}),
offers as (select * from {{ ref('stg_tender_offers') }}),
securities as (select * from {{ ref('int_securities') }}),
closes as (select * from {{ ref('int_closes') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
carried as (select * from {{ ref('int_carried_prices') }}),
listings as (select * from {{ ref('int_listings') }}),
histories as (select * from {{ ref('int_history_starts') }}),

ex_dates as (
    select security_id, ex_date, stated_date from events
    union distinct
    select security_id, ex_date, stated_date from dividends
    union distinct
    select security_id, ex_date, stated_date from offers
    union distinct
    select security_id, result_due_date as ex_date, result_due_date as stated_date from offers
    where result_due_date is not null
),

-- An event takes effect on the first close on or after its ex-date, so it never meets a stale price.
first_closes_after as (
    select
        ex_dates.security_id,
        securities.security_key,
        ex_dates.stated_date,
        greatest(ex_dates.ex_date, carried.next_close_date, first_closes.first_close_date) as effective_date
    from ex_dates
    inner join securities on ex_dates.security_id = securities.security_id
    inner join first_closes on securities.security_key = first_closes.security_key
    left join carried on securities.security_key = carried.security_key and ex_dates.ex_date = carried.date
    anti join histories
        on securities.security_key = histories.security_key and ex_dates.ex_date <= histories.closes_from
)

select
    first_closes_after.*,
    closes.close,
    closes.previous_close / if(closes.date = listings.valid_from, listings.conversion, 1) as previous_close,
    listings.quote_currency,
    listings.currency,
    listings.units_per_major,
    if(first_closes_after.stated_date < listings.stated_from, 1 / listings.conversion, 1) as terms_to_quote
from first_closes_after
inner join closes
    on first_closes_after.security_key = closes.security_key and first_closes_after.effective_date = closes.date
inner join listings on closes.security_key = listings.security_key and {{ in_force('listings', 'closes.date') }}
