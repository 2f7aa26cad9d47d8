with

quotes as (select * from {{ ref('int_fx_quotes') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
used_days as (select * from {{ ref('int_currency_days') }}),

used as (
    select currency, date, bool_or(purpose = 'for hedges') as is_hedged
    from used_days
    group by currency, date
),

-- By interest parity, a forward's premium over spot is the gap between the two short rates.
premiums as (
    select
        quotes.*,
        used.is_hedged,
        own.short_rate,
        dollar.short_rate as dollar_rate,
        -- A rate above 100% is taken for a percentage, which has a finding of its own.
        coalesce(abs(own.short_rate) <= 1 and abs(dollar.short_rate) <= 1, false) as has_rates,
        if(has_rates, {{ parity_forward('quotes.spot', 'own.short_rate', 'dollar.short_rate') }}, quotes.spot)
            as expected,
        ln(quotes.forward_1m / expected) as error,
        quotes.forward_1m = lag(quotes.forward_1m) over history and quotes.spot <> lag(quotes.spot) over history
            as is_repeated
    from quotes
    inner join used on quotes.currency = used.currency and quotes.date = used.date
    inner join rates as own on quotes.currency = own.currency and quotes.date = own.date
    inner join rates as dollar on dollar.currency = 'USD' and quotes.date = dollar.date
    where quotes.forward_1m is not null and quotes.currency <> 'USD'
    window history as (partition by quotes.currency order by quotes.stated_date)
),

-- True forwards stray from parity a little for months, the more so where the gap is wide, and further for a day.
judged as (
    select
        *,
        {{ times_off('forward_1m / spot') }} > 1 + {{ var('fx_jump') }} as is_far,
        abs(error) > 0.01 and abs(ln(forward_1m * expected)) < 0.2 * abs(error) and abs(ln(forward_1m * spot)) < 0.05
            as is_upside_down,
        ({{ var('forward_parity_tolerance') }} + abs(short_rate - dollar_rate) / 4) / 12 as tolerance,
        if(
            has_rates,
            abs(error) > 6 * tolerance or least(abs(error), abs(median(error) over quarter)) > tolerance,
            abs(error) > 0.05 or is_upside_down
        ) as is_off
    from premiums
    window quarter as (partition by currency, has_rates, {{ quarter_number('date') }})
),

faults as (
    select
        *,
        if(is_far or not has_rates, 'forward_far_from_spot', 'forward_disagrees_with_rates') as check_name,
        round(log10(forward_1m / expected)) as zeros,
        count(*) over same as quote_count,
        min(date) over same as first_date,
        max(date) over same as last_date
    from judged
    where is_far or (is_hedged and is_off)
    window same as (partition by currency, check_name)
    qualify row_number() over (same order by {{ exact('abs(error)') }} desc, stated_date asc) = 1
)

select
    'warning' as severity,
    check_name,
    'fx_rates' as table_name,
    currency,
    first_date as date,
    last_date as until,
    source_file,
    source_line,
    concat(
        'The ', currency, ' forward ', if(has_rates, 'disagrees with the two short rates', 'is far from spot'), ' on ',
        {{ counted('quote_count', 'day') }},
        if(quote_count > 1, concat(' from ', first_date, ' to ', last_date), ''), '. On ', faults.date, ' it is ',
        printf('%.6g', forward_1m), ' (', {{ row_of('faults', 'fx_rates') }}, '), and spot is ', printf('%.6g', spot),
        if(has_rates, printf(
            '. Short rates of %.2f%% in %s and %.2f%% in USD give a forward of %.6g. ',
            100 * short_rate, currency, 100 * dollar_rate, expected
        ), '. '),
        case
            when is_upside_down
                then printf('It seems to be upside down: in units per US dollar it would be %.6g.', 1 / forward_1m)
            when zeros <> 0 and abs(log10(forward_1m / expected) - zeros) < 0.01
                then concat('It seems to be ', {{ as_multiple('pow(10, zeros)') }}, ' the true rate. Rescale it.')
            when is_repeated then 'It repeats the forward before it while spot moves. Give the true ones, or blanks.'
            when is_far then 'It may be in forward points. Give the outright rate, which is spot plus the points.'
            else
                'Check that it is the one-month outright in units per US dollar, that its points have the right sign, '
                || 'and that the short rates are right. If the market did quote it so, accept this.'
        end,
        if(is_hedged, ' Hedged levels use the forward as it is given.', '')
    ) as message
from faults
