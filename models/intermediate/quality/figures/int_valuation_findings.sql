with

fundamentals as (select * from {{ ref('int_valued_fundamentals') }}),
estimates as (select * from {{ ref('stg_estimates') }}),
securities as (select * from {{ ref('int_securities') }}),
prices as not materialized (select * from {{ ref('int_daily_prices') }}),
currencies as (select * from {{ ref('stg_currencies') }}),

-- The bounds are wide enough for a bank in a crisis, and for a young firm at the height of a boom.
ratios as (
    {%- for figure, base, low, high in [
        ('eps', 'price', none, 2), ('book_value_per_share', 'price', none, 30),
        ('book_equity', 'market value', none, 30), ('total_assets', 'market value', 0.004, 2000),
    ] %}
    select
        security_id,
        available_date as date,
        place,
        '{{ figure }}' as figure,
        '{{ base }}' as base,
        {{ figure }} / nullif({{ 'price' if base == 'price' else 'price * shares' }}, 0) as ratio,
        'fundamentals' as table_name
    from fundamentals
    where
        is_current and ratio > 0
        and (ratio > {{ high }} {{ '* if(has_siblings, 10, 1)' if base != 'price' }} {{ 'or ratio < ' ~ low if low }})
    union all
    {%- endfor %}
    -- A loss has a far wider bound. A small figure has none, unless the row looks like pounds taken for pence.
    select
        fundamentals.security_id,
        fundamentals.available_date as date,
        fundamentals.place,
        'eps' as figure,
        'price' as base,
        abs(fundamentals.eps) / nullif(fundamentals.price, 0) as ratio,
        'fundamentals' as table_name
    from fundamentals
    inner join currencies on fundamentals.reporting_unit = currencies.currency
    where
        fundamentals.is_current and ratio > 0 and (
            (fundamentals.eps < 0 and ratio > 30)
            or (
                currencies.units_per_major > 1 and ratio < 0.002
                and abs(fundamentals.book_value_per_share) < 0.03 * fundamentals.price
            )
        )
    union all
    select
        estimates.security_id,
        estimates.date,
        {{ row_of('estimates', 'estimates') }} as place,
        'forward_eps' as figure,
        'price' as base,
        estimates.forward_eps / prices.price as ratio,
        'estimates' as table_name
    from estimates
    inner join securities on estimates.security_id = securities.security_id
    inner join prices on securities.security_key = prices.security_key and estimates.date = prices.date
    where prices.price > 0 and ratio > 2
)

select
    'warning' as severity,
    'figure_far_from_market_value' as check_name,
    table_name,
    security_id,
    date,
    date + 365 as until,
    concat(
        security_id, ' has ', figure, ' of ', {{ as_multiple('ratio') }}, ' its ', base, ' (', place, '). The figure',
        if(base = 'price', ' or the price', ', the price or the share count'), ' may be in another unit or ',
        'currency, or on another split basis. Check them.'
    ) as message
from ratios
qualify row_number() over (partition by security_id, date order by figure) = 1
