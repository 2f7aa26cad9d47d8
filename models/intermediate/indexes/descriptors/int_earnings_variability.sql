-- Book, appendix III: earnings variability.
--
--     the sample deviation of (eps - previous eps) / |previous eps|, over five years

with

fundamentals as (select * from {{ ref('int_known_fundamentals') }}),

latest_versions as (
    select
        data_date,
        security_key,
        period_end,
        bool_or(is_fresh) as is_fresh,
        arg_max_null(eps * to_quote_currency, available_date) as eps
    from fundamentals
    where period_type = 'annual' and fundamentals.eps is not null
    group by data_date, security_key, period_end
),

neighbours as (
    select
        *,
        row_number() over newest_first as age,
        lead(eps) over newest_first as previous_eps,
        period_end - lead(period_end) over newest_first as gap_days
    from latest_versions
    window newest_first as (partition by data_date, security_key order by period_end desc)
),

-- Growth needs both of its periods among the last six, about a year apart.
growths as (
    select
        data_date,
        security_key,
        is_fresh,
        case
            when gap_days between {{ var('earnings_min_gap_days') }} and {{ var('earnings_max_gap_days') }}
                then {{ divide('eps - previous_eps', 'abs(previous_eps)') }}
        end as growth
    from neighbours
    where age < {{ var('earnings_periods') }}
)

select
    data_date,
    security_key,
    stddev_samp(growth) as earnings_variability
from growths
group by data_date, security_key
having count(growth) >= {{ var('earnings_min_growths') }} and bool_or(is_fresh)
