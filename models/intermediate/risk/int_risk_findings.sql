with

portfolios as (select * from {{ ref('int_risk_portfolios') }}),
pnl as (select * from {{ ref('risk_pnl') }}),
models as (select * from {{ ref('stg_risk_models') }}),
submissions as (select * from {{ ref('int_compared_submissions') }}),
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
)

select
    if(portfolios.is_shipped, 'notice', 'warning') as severity,
    'risk_benchmark_skipped' as check_name,
    'risk_positions' as table_name,
    concat(
        'The portfolio ', portfolios.portfolio_id, ' is skipped: there are no returns for ',
        array_to_string(portfolios.absent_instruments, ', '), '.'
    ) as message
from portfolios
inner join span on span.last_date is not null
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
    'warning' as severity,
    'risk_position_ended' as check_name,
    'risk_positions' as table_name,
    portfolios.complete_until as date,
    concat(
        portfolios.first_to_end, ' in ', portfolios.portfolio_id, ' has no returns after ', portfolios.complete_until,
        ', and counts as cash from then on.'
    ) as message
from portfolios
inner join span on portfolios.complete_until < span.last_date
where portfolios.absent_instruments is null

union all by name

select
    'warning' as severity,
    'submission_not_comparable' as check_name,
    'risk_submissions' as table_name,
    min(date) as date,
    concat(
        count(*), ' of the figures of ', submitter_id, ' for ', portfolio_id, ' cannot be compared, first on ',
        min(date), ' (', min(source_file), ', line ' || arg_min(source_line, (source_file, source_line)), '): ',
        obstacle, '.'
    ) as message
from submissions
where obstacle is not null
group by submitter_id, portfolio_id, obstacle
