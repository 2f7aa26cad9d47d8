with

quotes as (select * from {{ ref('stg_fx_rates') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- The usual ranges are those since 2003.
levels as (
    select
        currency,
        median(spot) as spot,
        min(date) as first_date,
        max(date) as last_date,
        arg_min(source_file, stated_date) as source_file,
        arg_min(source_line, stated_date) as source_line
    from quotes
    where currency <> 'USD' and date >= date '2003-01-01'
    group by currency
),

-- Forwards stand above spot where interest is higher than the dollar's. Upside down, they stand below.
parities as (
    select
        currency,
        median(12 * ln(quotes.forward_1m / quotes.spot) / (rates.short_rate - dollar.short_rate)) as agreement
    from quotes
    inner join rates using (currency, date)
    inner join rates as dollar on dollar.currency = 'USD' and quotes.date = dollar.date
    where quotes.forward_1m > 0 and abs(rates.short_rate - dollar.short_rate) > 0.01
    group by all
    having count(*) >= 20
),

judged as (
    select
        levels.*,
        -- Few currencies have no range, and none is worth five dollars.
        coalesce(currencies.usual_low, 0.2) as low,
        coalesce(currencies.usual_high, 1e12) as high,
        1 / levels.spot between low and high
        and (levels.spot not between low and high or coalesce(parities.agreement between -1.3 and -0.7, false))
            as is_upside_down
    from levels
    inner join currencies using (currency)
    left join parities using (currency)
)

select
    'warning' as severity,
    if(is_upside_down, 'fx_upside_down', 'fx_implausible') as check_name,
    'fx_rates' as table_name,
    currency,
    first_date as date,
    last_date as until,
    source_file,
    source_line,
    printf('The %s rate is about %.4g (from %s on). ', currency, spot, {{ row_of('judged', 'fx_rates') }}) || if(
        is_upside_down,
        printf('It seems to be upside down: rates are units per US dollar, which would be %.4g.', 1 / spot),
        'That is far from its usual rate per US dollar. It may be quoted per 100 units, or against another currency.'
    ) || ' Correct it, or give the currency another range in currencies.' as message
from judged
where is_upside_down or spot not between low / 5 and high * 5

union all by name

select
    'notice' as severity,
    'single_currency' as check_name,
    'fx_rates' as table_name,
    base.currency,
    concat(
        'All securities are in ', base.currency, ' and there are no FX rates, so every level and amount is in ',
        base.currency, '. That includes those that you give, such as external levels, floors on size or traded value, ',
        'and risk positions. Add ', base.currency, ' to fx_rates to have them all in US dollars.'
    ) as message
from {{ ref('int_base_currency') }} as base
where base.currency <> 'USD'
