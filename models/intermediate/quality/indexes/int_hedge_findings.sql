with

impacts as (select * from {{ ref('int_hedge_impacts') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

forwards as (
    select * from {{ ref('int_fx_quotes') }}
    where forward_1m is not null
),

-- The days on which a hedge sells or values a forward with no fresh quote.
unquoted as (
    select index_id, home_currency, currency, roll_date as date, {{ var('forward_roll_max_age_days') }} as max_age
    from impacts
    where not is_contract_quoted
    union distinct
    select index_id, home_currency, currency, date, {{ var('forward_max_age_days') }} as max_age
    from impacts
    where not is_forward_quoted
),

-- Either of the two currencies may be the one that lacks a quote, or a short rate.
lacking as (
    select
        unquoted.index_id,
        unquoted.date,
        unnest(list_filter([
            if(coalesce(abroad.forward_age > unquoted.max_age, true), abroad.currency, null),
            if(coalesce(home.forward_age > unquoted.max_age, true), home.currency, null),
        ], lambda code: code is not null)) as currency,
        nullif(concat_ws(
            ' or ',
            if(abroad.short_rate is null, abroad.currency, null),
            if(home.short_rate is null, home.currency, null)
        ), '') as without_rate
    from unquoted
    inner join rates as abroad on unquoted.currency = abroad.currency and unquoted.date = abroad.date
    inner join rates as home on unquoted.home_currency = home.currency and unquoted.date = home.date
),

spells as (
    select
        lacking.index_id,
        lacking.currency,
        last_quote.date as quote_date,
        last_quote.source_file,
        last_quote.source_line,
        min(lacking.date) as first_date,
        max(lacking.date) as last_date,
        first(lacking.without_rate order by lacking.without_rate is null, lacking.date, lacking.without_rate)
            as without_rate
    from lacking
    asof left join forwards as last_quote
        on lacking.currency = last_quote.currency and lacking.date >= last_quote.stated_date
    group by all
),

skipped as (
    select distinct index_id from impacts
    where impact is null
)

select
    'warning' as severity,
    'hedge_skipped' as check_name,
    'hedged_indexes' as table_name,
    min(spells.first_date) as date,
    hedged.source_file,
    hedged.source_line,
    concat(
        index_id, ' (', {{ row_of('hedged', 'hedged_indexes') }}, ') is skipped. ',
        string_agg(concat(
            'On ', spells.first_date, ' there is no ', spells.currency, ' forward, and no ', spells.without_rate,
            ' short rate to work one out from. '
        ), '' order by spells.currency),
        'Add the forward to fx_rates, or the rate to short_rates.'
    ) as message
from spells
inner join hedged using (index_id)
semi join skipped using (index_id)
where spells.quote_date is null and spells.without_rate is not null
group by index_id, hedged.source_file, hedged.source_line

union all by name

select
    'notice' as severity,
    'forward_from_interest_parity' as check_name,
    'hedged_indexes' as table_name,
    spells.first_date as date,
    hedged.source_file,
    hedged.source_line,
    concat(
        index_id, ' has no quoted forward for ', spells.currency, ' from ', spells.first_date, ' to ', spells.last_date,
        ', so it works one out from the short rates by interest parity. To use market forwards, fill in forward_1m in ',
        'fx_rates.'
    ) as message
from spells
inner join hedged using (index_id)
anti join skipped using (index_id)
where spells.quote_date is null

union all by name

select
    'warning' as severity,
    'stale_forward' as check_name,
    'fx_rates' as table_name,
    currency,
    quote_date as date,
    last_date as until,
    source_file,
    source_line,
    concat(
        'The ', currency, ' forward of ', quote_date, ' (', {{ row_of('spells', 'fx_rates') }},
        ') is the latest, and is too old for ', index_id,
        if(first_date = last_date, concat(' on ', first_date), concat(' from ', first_date, ' to ', last_date)),
        if(
            without_rate is null,
            '. The hedge works one out from the short rates by interest parity. Add the missing forwards.',
            concat(
                '. There is no ', without_rate, ' short rate to work one out from, so the hedge keeps the last ratio ',
                'of forward to spot. Add the missing forwards, or the short rate.'
            )
        )
    ) as message
from spells
anti join skipped using (index_id)
where quote_date is not null
