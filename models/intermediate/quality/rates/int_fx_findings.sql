with

rates as (select * from {{ ref('int_currency_rates') }}),
used_days as (select * from {{ ref('int_currency_days') }}),

used_rates as (
    select
        rates.*,
        rates.spot / lag(rates.spot) over (partition by currency order by date) as move
    from rates
    inner join used_days using (currency, date)
    where currency <> 'USD'
)

select
    'warning' as severity,
    'stale_fx' as check_name,
    'fx_rates' as table_name,
    currency,
    spot_date as date,
    max(used_rates.date) as until,
    concat(
        'The ', currency, ' rate of ', spot_date, ' is stale: it is carried forward until ', max(date),
        '. Add the rest.'
    ) as message
from used_rates
group by currency, spot_date
having max(used_rates.date) - spot_date >= {{ var('stale_notice_days') }} * 7 / 5

union all by name

select
    'warning' as severity,
    'fx_jump' as check_name,
    'fx_rates' as table_name,
    currency,
    date,
    printf('The %s rate moves by %+.0f%% in a day. Rates must be units per US dollar.', currency, 100 * (move - 1))
        as message
from used_rates
-- A rate near 1 that turns upside down moves less, but lands on its own reciprocal.
where greatest(move, 1 / move) > 1 + if(abs(spot * spot / move - 1) < 0.015, 0.06, {{ var('fx_jump') }})

union all by name

select
    'warning' as severity,
    'forward_far_from_spot' as check_name,
    'fx_rates' as table_name,
    currency,
    min(date) as date,
    concat(
        'The ', currency, ' forward is far from spot on ', count(*),
        ' days. It may be stale, or given in points and not as an outright rate.'
    ) as message
from used_rates
where greatest(forward / spot, spot / forward) > 1 + {{ var('fx_jump') }}
group by currency
