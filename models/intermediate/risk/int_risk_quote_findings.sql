with

gaps as (select * from {{ ref('int_quote_gaps') }}),
positions as (select * from {{ ref('stg_risk_positions') }}),
portfolios as (select * from {{ ref('int_risk_portfolios') }}),

faults as (
    -- A weekly or monthly series is stale only once it has missed a quote.
    select
        'risk_quote_stale' as check_name,
        instrument_type,
        instrument_id,
        currency,
        quote_date as date,
        last_date as until,
        days - if(has_ended, 1, 0) as missing_days,
        missing_days >= if(currency is null, {{ var('stale_warning_days') }}, {{ var('stale_notice_days') }})
            as is_grave,
        concat(
            if(is_repeated, ' stays the same for ', ' has no new quote for '), missing_days, ' business days after ',
            quote_date, '. Those days count as having no price move, so VaR is too low. Add the missing ',
            case
                when currency is not null then 'rates to fx_rates.'
                when instrument_type = 'index' then 'closes of its constituents to prices.'
                else 'closes to prices, or its delisting to corporate_events. Accept this if it was suspended.'
            end
        ) as symptom
    from gaps
    where missing_days >= greatest({{ var('stale_notice_days') }}, 1.5 * coalesce(usual_days, 0))

    union all

    select
        'risk_quotes_not_daily',
        instrument_type,
        instrument_id,
        currency,
        run_start,
        max(last_date),
        null,
        sum(days) >= {{ var('stale_warning_days') }},
        concat(
            ' is not daily: from ', run_start, ' to ', max(last_date), ' it has a new quote about every ',
            cast(usual_days as integer), ' business days. Where such positions are half of a portfolio, VaR is scaled ',
            'from the P&L between quotes, uses fewer figures, and has no one-day backtest. Otherwise each move ',
            'counts as one day''s, which overstates historical VaR. Give daily quotes, or accept this.'
        )
    from gaps
    where is_periodic
    group by instrument_type, instrument_id, currency, run_start, usual_days
),

-- One finding names all the positions that rest on a series, the user's own first.
named as (
    select
        faults.check_name,
        faults.currency,
        if(faults.currency is null, instrument_type, 'currency') as series_type,
        coalesce(faults.currency, instrument_id) as series_id,
        faults.date,
        faults.until,
        faults.symptom,
        bool_or(faults.is_grave and not positions.is_shipped) as is_grave,
        arg_min(positions.source_file, positions.source_line) as source_file,
        min(positions.source_line) as source_line,
        list(
            concat(
                instrument_id, ' in ', portfolio_id,
                if(positions.is_shipped, '', concat(' (', {{ row_of('positions', 'risk_positions') }}, ')'))
            )
            order by positions.source_line, portfolio_id, instrument_id
        ) as users
    from faults
    inner join positions using (instrument_type, instrument_id)
    inner join portfolios using (portfolio_id)
    where portfolios.absent_instruments is null and portfolios.first_date <= faults.until
    group by all
)

select
    if(is_grave, 'warning', 'notice') as severity,
    check_name,
    'risk_positions' as table_name,
    if(series_type = 'security', series_id, null) as security_id,
    currency,
    date,
    until,
    source_file,
    source_line,
    concat(
        case series_type when 'security' then '' when 'index' then 'The index ' else 'The rate of ' end,
        series_id, symptom, ' The risk ', if(len(users) = 1, 'position that uses it is ', 'positions that use it are '),
        array_to_string(users[:20], ', '), if(len(users) > 20, concat(' and ', len(users) - 20, ' more'), ''), '.'
    ) as message
from named
