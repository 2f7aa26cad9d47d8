with

daily as (select * from {{ ref('int_relative_returns') }}),

spans as (
    select
        index_id,
        currency,
        is_own_currency,
        min(date) as first_date,
        max(date) as end_date
    from daily
    group by index_id, currency, is_own_currency
),

lengths as (
    select
        lengths.period,
        lengths.whole_years
    from (
        values ('ytd', null), ('1y', 1), ('3y', 3), ('5y', 5), ('10y', 10), ('inception', null)
    ) as lengths (period, whole_years)
),

periods as (
    select
        spans.*,
        lengths.*,
        case lengths.period
            when 'inception' then spans.first_date
            when 'ytd' then make_date(year(spans.end_date) - 1, 12, 31)
            else {{ months_before('spans.end_date', '12 * lengths.whole_years') }}
        end as start_day,
        {{ business_day_on_or_before('start_day') }} as start_date
    from spans
    cross join lengths
)

-- A period is reported only if the index has a level for the whole of it.
select
    index_id,
    currency,
    is_own_currency,
    period,
    start_date,
    end_date,
    coalesce(whole_years, (end_date - start_date) / 365.25) as years
from periods
where first_date <= start_date and start_date < end_date
