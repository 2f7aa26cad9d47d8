with

quotes as (select * from {{ ref('int_fx_quotes') }}),
level_days as (select * from {{ ref('int_currency_days') }}),
dividends as (select * from {{ ref('int_dividend_payments') }}),
fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
subjects as (select * from {{ ref('int_review_securities') }}),

uses as (
    select currency, date, purpose from level_days
    union distinct
    select paid_currency, effective_date, 'to convert dividends' from dividends
    where paid_currency <> currency
    union distinct
    select fundamentals.reporting_currency, data_date, 'to convert fundamentals'
    from fundamentals
    inner join subjects using (data_date, security_key)
    where fundamentals.reporting_currency <> subjects.currency
),

moves as (
    select
        *,
        lag(spot) over history as previous_spot,
        lag(date) over history as previous_date,
        spot / previous_spot as move
    from quotes
    where currency <> 'USD'
    window history as (partition by currency order by stated_date)
),

floating as (
    select currency from moves
    where move <> 1
    group by currency
    having count(*) >= 20 and median(abs(ln(move))) >= 0.001
),

-- A vendor may fill a gap with the last rate. That is no new quote, unless the currency is pegged and seldom moves.
new_quotes as (
    select * from moves
    where move is distinct from 1 or currency not in (select floating.currency from floating)
),

used_quotes as (
    select
        new_quotes.*,
        max(uses.date) as last_use,
        string_agg(distinct uses.purpose, ' and ' order by uses.purpose) as purposes
    from uses
    asof inner join new_quotes on uses.currency = new_quotes.currency and uses.date >= new_quotes.stated_date
    group by all
)

select
    'warning' as severity,
    'stale_fx' as check_name,
    'fx_rates' as table_name,
    currency,
    date,
    last_use as until,
    source_file,
    source_line,
    concat(
        'The ', currency, ' rate of ', date, ' (', {{ row_of('used_quotes', 'fx_rates') }}, ') is still used on ',
        last_use, ', ', purposes, ', because the rates between are missing or repeat it. Add the true rates, ',
        'or accept this if the currency was pegged.'
    ) as message
from used_quotes
where {{ business_days_between('date', 'last_use') }} >= {{ var('stale_notice_days') }}

union all by name

select
    'warning' as severity,
    'fx_jump' as check_name,
    'fx_rates' as table_name,
    currency,
    date,
    source_file,
    source_line,
    printf(
        'The %s rate moves by %+.0f%%, from %.6g on %s to %.6g on %s (%s). Rates must be units per US dollar. ',
        currency, 100 * (move - 1), previous_spot, cast(previous_date as varchar), spot, cast(date as varchar),
        {{ row_of('used_quotes', 'fx_rates') }}
    ) || 'Correct the one that is wrong, or accept this if the currency did move so far.' as message
from used_quotes
-- A rate near 1 that turns upside down moves less, but lands on its own reciprocal.
where {{ times_off('move') }} > 1 + if(abs(spot * previous_spot - 1) < 0.015, 0.06, {{ var('fx_jump') }})
