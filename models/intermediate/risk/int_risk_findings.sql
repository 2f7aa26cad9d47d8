with

portfolios as (select * from {{ ref('int_risk_portfolios') }}),
positions as (select * from {{ ref('stg_risk_positions') }}),
pnl as (select * from {{ ref('risk_pnl') }}),
models as (select * from {{ ref('stg_risk_models') }}),
submissions as (select * from {{ ref('int_compared_submissions') }}),
capital as (select * from {{ ref('risk_capital') }}),
span as (select * from {{ ref('int_market_span') }}),
shipped_indexes as (
    select * from {{ ref('int_index_reviews') }} semi join {{ ref('index_definitions') }} using (index_id)
),

histories as (
    select
        portfolio_id,
        count(*) as days
    from pnl
    group by portfolio_id
),

-- Why the latest figures of a firm give no capital charge.
without_capital as (
    select
        submissions.submitter_id,
        submissions.portfolio_id,
        submissions.source_file,
        submissions.source_line,
        case
            when capital.date is null then 'it reports no VaR at 99%. Add such figures'
            when capital.stressed_var is null then 'it gives no recent stressed VaR. Fill in the column stressed_var'
            when capital.mean_var is null
                then 'its figures do not go back {{ var("capital_mean_days") }} business days. Add earlier ones'
        end as cause
    from submissions
    left join capital
        on
            submissions.submitter_id = capital.source_id
            and submissions.portfolio_id = capital.portfolio_id
            and submissions.date = capital.date
    qualify
        row_number() over (
            partition by submissions.submitter_id, submissions.portfolio_id
            order by capital.date desc nulls last, submissions.date desc, submissions.source_line desc
        ) = 1
)

select
    if(portfolios.is_shipped, 'notice', 'warning') as severity,
    'risk_benchmark_skipped' as check_name,
    'risk_positions' as table_name,
    positions.source_file,
    positions.source_line,
    concat(
        'The portfolio ', portfolios.portfolio_id, ' is skipped: there are no returns for ',
        array_to_string(portfolios.absent_instruments, ', '), '.',
        if(portfolios.is_shipped, '', ' Give an index enough prices for its first review, or remove the position.')
    ) as message
from portfolios
inner join span on span.last_date is not null
left join positions
    on portfolios.portfolio_id = positions.portfolio_id and portfolios.absent_instruments[1] = positions.instrument_id
-- Where no shipped index is built, the notice about those speaks for the shipped portfolios too.
where portfolios.absent_instruments is not null and (not portfolios.is_shipped or exists (from shipped_indexes))

union all by name

select
    'notice' as severity,
    'risk_history_too_short' as check_name,
    'risk_positions' as table_name,
    concat(
        histories.portfolio_id, ' has ', histories.days, ' days of P&L, too few for a forecast by ',
        string_agg(models.model_id, ', ' order by models.model_id), '.'
    ) as message
from histories
inner join models on histories.days < models.window_days * if(models.method = 'filtered_historical', 2, 1)
group by histories.portfolio_id, histories.days

union all by name

select
    'notice' as severity,
    'risk_position_starts_late' as check_name,
    'risk_positions' as table_name,
    portfolios.first_date as date,
    positions.source_file,
    positions.source_line,
    concat(
        'The P&L of ', portfolios.portfolio_id, ' starts only on ', portfolios.first_date, ', because ',
        positions.instrument_id, ' (', {{ row_of('positions', 'risk_positions') }},
        ') lacks a close or an FX rate before then. The data starts on ', span.first_date,
        '. Add the earlier quotes, if there are any.'
    ) as message
from portfolios
inner join positions
    on portfolios.portfolio_id = positions.portfolio_id and portfolios.last_to_start = positions.instrument_id
inner join span
    on {{ business_days_between('span.first_date', 'portfolios.first_date') }} > {{ var('stale_warning_days') }}
where portfolios.absent_instruments is null and not portfolios.is_shipped and positions.instrument_type <> 'index'

union all by name

select
    'warning' as severity,
    'risk_position_ended' as check_name,
    'risk_positions' as table_name,
    portfolios.complete_until as date,
    positions.source_file,
    positions.source_line,
    concat(
        portfolios.first_to_end, ' in ', portfolios.portfolio_id, ' has no returns after ', portfolios.complete_until,
        ', and counts as cash from then on. Replace the position, or accept this.'
    ) as message
from portfolios
inner join span on portfolios.complete_until < span.last_date
left join positions
    on portfolios.portfolio_id = positions.portfolio_id and portfolios.first_to_end = positions.instrument_id
where portfolios.absent_instruments is null

union all by name

select
    'warning' as severity,
    'submission_not_comparable' as check_name,
    'risk_submissions' as table_name,
    min(submissions.date) as date,
    arg_min(submissions.source_file, (submissions.date, submissions.source_line)) as source_file,
    arg_min(submissions.source_line, (submissions.date, submissions.source_line)) as source_line,
    concat(
        count(*), ' of the figures of ', submitter_id, ' for ', portfolio_id, ' cannot be compared, first on ',
        min(submissions.date), ' (',
        arg_min({{ row_of('submissions', 'risk_submissions') }}, (submissions.date, submissions.source_line)), '): ',
        obstacle, '. They are left out of the dispersion and the calibration. Correct them, or accept this.'
    ) as message
from submissions
where obstacle is not null
group by submitter_id, portfolio_id, obstacle

union all by name

select
    'notice' as severity,
    'risk_capital_incomplete' as check_name,
    'risk_submissions' as table_name,
    arg_min(without_capital.source_file, without_capital.source_line) as source_file,
    min(without_capital.source_line) as source_line,
    concat(
        submitter_id, ' has no capital charge for ', string_agg(portfolio_id, ', ' order by portfolio_id),
        ', because ', cause, '.'
    ) as message
from without_capital
where cause is not null
group by submitter_id, cause
