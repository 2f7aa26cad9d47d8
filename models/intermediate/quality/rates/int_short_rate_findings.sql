with

rates as (select * from {{ ref('int_currency_rates') }}),
short_rates as (select * from {{ ref('stg_short_rates') }}),
subjects as (select * from {{ ref('int_review_securities') }}),

periods as (
    select * from {{ ref('int_performance_periods') }}
    where currency <> 'LOCAL'
),

impacts as (select * from {{ ref('int_hedge_impacts') }}),

uses as (
    select distinct currency, data_date as date, 'the momentum and beta of its securities' as purpose from subjects
    union distinct
    select currency, {{ each_day('min(start_date)', '(max(end_date) - 1)') }}, 'Sharpe ratios' from periods
    group by currency
    union distinct
    select unnest([currency, home_currency]), if(is_contract_quoted, date, roll_date), 'the forwards of hedges'
    from impacts
    where not (is_contract_quoted and is_forward_quoted)
    union distinct
    -- A derived index has a warning of its own for a rate that is missing.
    select derived.currency, returns.date - cast(returns.days as integer), 'the cash of derived indexes'
    from {{ ref('int_derived_returns') }} as returns
    inner join {{ ref('int_derived_indexes') }} as derived using (index_id)
    where returns.cash_weight <> 0 and returns.cash_return is not null
),

-- A hedge never takes a missing rate as 0, and has findings of its own for that.
used_rates as (
    select
        currency,
        rates.short_rate_date as stated_date,
        min(date) as first_use,
        max(date) as last_use,
        string_agg(distinct uses.purpose, ', and for ' order by uses.purpose) as purposes
    from uses
    left join rates using (currency, date)
    where {{ is_business_day('date') }} and (rates.short_rate is not null or uses.purpose <> 'the forwards of hedges')
    group by currency, rates.short_rate_date
),

steps as (
    select *, stated_date - lag(stated_date) over (partition by currency order by stated_date) as days
    from short_rates
),

-- A rate that is listed only when it changes may stand for years. One that is listed at even steps should go on so.
series as (
    select
        currency,
        median(days) as usual_days,
        count(days) >= 5 and usual_days <= 95 and mad(days) <= 2 as is_regular,
        arg_min(source_file, stated_date) as source_file,
        arg_min(source_line, stated_date) as source_line,
        min(stated_date) as first_date
    from steps
    group by currency
)

select
    'warning' as severity,
    'rate_looks_like_percentage' as check_name,
    'short_rates' as table_name,
    min(date) over (partition by currency) as date,
    source_file,
    source_line,
    printf(
        'The %s short rate reaches %g (%s), which looks like a percentage. Rates are decimals: 0.05 is 5%%.',
        currency, rate, {{ row_of('short_rates', 'short_rates') }}
    ) as message
from short_rates
where abs(rate) > {{ var('highest_plausible_rate') }}
qualify row_number() over (partition by currency order by abs(rate) desc, stated_date asc) = 1

union all by name

select
    'notice' as severity,
    'missing_short_rate' as check_name,
    'short_rates' as table_name,
    used_rates.first_use as date,
    series.source_file,
    series.source_line,
    concat(
        'There is no ', currency, ' short rate on or before ', used_rates.last_use, ', so it is taken as 0 for ',
        used_rates.purposes, '. ',
        if(
            series.first_date is null,
            '',
            concat('The first is dated ', series.first_date, ' (', {{ row_of('series', 'short_rates') }}, '). ')
        ),
        'Add rates from ', used_rates.first_use, ' to short_rates.'
    ) as message
from used_rates
left join series using (currency)
where used_rates.stated_date is null

union all by name

select
    if(series.is_regular, 'warning', 'notice') as severity,
    'stale_short_rate' as check_name,
    'short_rates' as table_name,
    currency,
    short_rates.date,
    used_rates.last_use as until,
    short_rates.source_file,
    short_rates.source_line,
    concat(
        'The ', currency, ' short rate of ', stated_date, ' (', {{ row_of('short_rates', 'short_rates') }}, '), ',
        printf('%.2f%%', 100 * short_rates.rate), ', is still used on ', used_rates.last_use, ' for ',
        used_rates.purposes,
        if(
            series.is_regular,
            concat(
                ', although there is usually a new one after ',
                {{ counted('cast(series.usual_days as integer)', 'day') }}, '. Add the missing rates.'
            ),
            '. If it changed in that time, add the later rates.'
        )
    ) as message
from used_rates
inner join short_rates using (currency, stated_date)
inner join series using (currency)
where used_rates.last_use - stated_date > if(series.is_regular, greatest(3 * series.usual_days, 62), 366)
