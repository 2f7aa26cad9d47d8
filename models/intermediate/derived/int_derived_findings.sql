with

derived as (select * exclude (base_date) from {{ ref('int_derived_indexes') }}),
spans as (select * from {{ ref('int_derived_spans') }}),
returns as (select * from {{ ref('int_derived_returns') }}),
levels as (select * from {{ ref('int_derived_levels') }}),

findings as (
    select
        index_id,
        'derived_without_short_rate' as check_name,
        min(date) as date,
        concat(
            ' holds or borrows cash, but there is no ', derived.currency, ' short rate for ',
            {{ counted('count(*)', 'day') }},
            ' from ', min(date), ' to ', max(date), '. It is taken as 0. Add it to short_rates, or set funding to none.'
        ) as message
    from returns
    semi join levels using (index_id, date)
    inner join derived using (index_id)
    where returns.cash_return is null and returns.cash_weight <> 0
    group by index_id, derived.currency

    union all
    select
        index_id,
        'derived_level_runs_out' as check_name,
        min(date),
        concat(' falls to 0 on ', min(date), ', which ends it. Check its leverage and its decrements.')
    from levels
    where level = 0
    group by index_id

    union all
    select
        index_id,
        'index_skipped' as check_name,
        null,
        concat(' is skipped: ', derived.underlying_id, case
            when spans.index_id is null then ' has no levels.'
            when spans.base_date is null
                then concat(' is too short for a window of ', list_max(derived.windows), ' returns.')
            else concat(' ends on ', spans.last_date, ', before the base_date.')
        end)
    from derived
    anti join levels using (index_id)
    left join spans using (index_id)

    union all
    select
        index_id,
        'rate_looks_like_percentage' as check_name,
        null,
        printf(
            ' has a %s of %g, which is %g%% a year. Write 0.05 or 5%% for five per cent.', setting, value, 100 * value
        )
    from derived unpivot (value for setting in (decrement, volatility_target))
    where abs(value) >= 1

    union all
    select
        index_id,
        'rule_not_applied' as check_name,
        null,
        ' has no volatility_target, so it has no use for max_exposure, volatility_days or exposure_lag_days. '
        || 'Clear them.'
    from derived
    where has_unused_settings
)

select
    'warning' as severity,
    findings.check_name,
    'derived_indexes' as table_name,
    findings.date,
    derived.source_file,
    derived.source_line,
    index_id || findings.message as message
from findings
inner join derived using (index_id)
