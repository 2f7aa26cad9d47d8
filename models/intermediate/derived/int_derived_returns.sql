-- A derived index, step 2: its exposure e to the underlying on each day, and the return R that this earns.
--
--     e = leverage, or else the lower of max_exposure and volatility_target / sigma
--     sigma = the largest, over its windows, of sqrt(business days in a year * the mean of ln(1 + r) ^ 2)
--
--     R = e * r + (1 - e) * c   with the funding `total`
--     R = e * (r - c)           with `excess`
--     R = e * r                 with `none`

-- depends_on: {{ ref('int_derived_refusals') }}

with

derived as (select * exclude (base_date) from {{ ref('int_derived_indexes') }}),
underlying as (select * from {{ ref('int_underlying_levels') }}),
spans as (select * from {{ ref('int_derived_spans') }}),

windows as (
    select distinct index_id, exposure_lag_days, unnest(windows) as length from derived
    where volatility_target is not null
),

-- A window ends exposure_lag_days before the day that its exposure earns. A fall to 0 counts as a very large one.
measured as (
    select
        index_id,
        underlying.day_number + windows.exposure_lag_days as day_number,
        avg(pow(ln(greatest(1 + underlying.underlying_return, 1e-12)), 2)) over (
            partition by index_id, windows.length order by underlying.day_number
            rows between (windows.length - 1) preceding and current row -- noqa: PRS
        ) as mean_square
    from underlying
    inner join windows using (index_id)
    where underlying.underlying_return is not null
),

volatilities as (
    select index_id, day_number, sqrt({{ var('business_days_per_year') }} * max(mean_square)) as volatility
    from measured
    group by index_id, day_number
),

exposed as (
    select
        underlying.*,
        derived.funding,
        volatilities.volatility,
        coalesce(derived.leverage, least(derived.max_exposure, {{ divide('derived.volatility_target', 'volatility') }}))
            as exposure
    from underlying
    inner join derived using (index_id)
    inner join spans using (index_id)
    left join volatilities using (index_id, day_number)
    where underlying.date > spans.base_date
)

-- A missing short rate counts as 0, and int_derived_findings warns of it.
select
    *,
    case funding when 'total' then 1 - exposure when 'excess' then -exposure else 0 end as cash_weight,
    exposure * underlying_return + cash_weight * coalesce(cash_return, 0) as daily_return
from exposed
