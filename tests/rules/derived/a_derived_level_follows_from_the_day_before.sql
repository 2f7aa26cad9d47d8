{{ config(meta={'scope': 'index'}) }}

-- Each exposure and level is worked out again, a day at a time, from the published level of the day before and the
-- published levels of the underlying. An official level is taken as it is.
with

rules as (select * from {{ ref('derived_definitions') }}),
indexes as (select * from {{ ref('indexes') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

own as (
    select
        index_id,
        levels.date,
        levels.level,
        lag(levels.level) over (partition by index_id order by levels.date) as before
    from {{ ref('index_levels') }} as levels
    semi join rules using (index_id)
    inner join indexes using (index_id)
    where levels.date >= indexes.base_date
),

series as not materialized (
    select index_id as underlying_id, levels.return_type, currency, levels.date, levels.level
    from {{ ref('index_levels') }} as levels
    semi join indexes using (index_id, currency)
    union all
    select blend_id, return_type, {{ base_currency() }}, date, level from {{ ref('blend_levels') }}
    union all
    select series_id, return_type, {{ base_currency() }}, date, level from {{ ref('int_external_days') }}
),

underlying as (
    select
        rules.index_id,
        series.date,
        series.level * if(series.currency = rules.currency, 1, ours.spot / theirs.spot) as level,
        ours.short_rate
    from series
    inner join rules on series.underlying_id = rules.underlying_id and series.return_type = rules.return_type
    left join rates as ours on rules.currency = ours.currency and series.date = ours.date
    left join rates as theirs on series.currency = theirs.currency and series.date = theirs.date
),

moves as (
    select
        index_id,
        date,
        row_number() over history as number,
        coalesce({{ divide('level', 'lag(level) over history') }}, 1) - 1 as r,
        date - lag(date) over history as d,
        coalesce(lag(short_rate) over history, 0) * d / 360 as c
    from underlying
    window history as (partition by index_id order by date)
),

squares as (
    select
        index_id,
        number,
        sum(pow(ln(greatest(1 + r, 1e-12)), 2)) over (partition by index_id order by number) as total
    from moves
),

variances as (
    select
        windows.index_id,
        later.number + windows.lag as number,
        max((later.total - earlier.total) / windows.n) as variance
    from (
        select
            index_id,
            exposure_lag_days as lag,
            cast(unnest(string_split(volatility_days, ' ')) as integer) as n
        from rules
    ) as windows
    inner join squares as later on windows.index_id = later.index_id
    inner join squares as earlier on windows.index_id = earlier.index_id and later.number - windows.n = earlier.number
    group by all
),

expected as (
    select
        own.*,
        exposures.exposure as e,
        exposures.volatility,
        variances.variance * {{ var('business_days_per_year') }} as expected_variance,
        case
            when rules.volatility_target is null then rules.leverage
            when exposures.volatility * rules.max_exposure <= rules.volatility_target then rules.max_exposure
            else rules.volatility_target / exposures.volatility
        end as expected_exposure,
        case rules.funding when 'total' then e * r + (1 - e) * c when 'excess' then e * (r - c) else e * r end
            as earned,
        own.before * (1 + earned - rules.decrement * d / rules.day_count) - rules.decrement_points * d / rules.day_count
            as expected_level,
        rules.base_value,
        official.level is not null as is_official
    from own
    inner join rules using (index_id)
    left join moves using (index_id, date)
    left join variances using (index_id, number)
    left join {{ ref('derived_exposures') }} as exposures using (index_id, date)
    left join {{ ref('int_official_levels') }} as official using (index_id, date)
)

select * from expected
where if(
    before is null,
    not is_official and level <> base_value,
    {{ differ('e', 'expected_exposure') }}
    or (expected_variance is not null and {{ differ('pow(volatility, 2)', 'expected_variance', '1e-9') }})
    or (
        not is_official
        and {{ differ(
            'level', 'if(expected_level < 0 or before = 0, 0, expected_level)', '1e-9 * (before + base_value)'
        ) }}
    )
)
