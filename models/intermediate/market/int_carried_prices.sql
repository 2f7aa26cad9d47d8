with

closes as (select * from {{ ref('int_closes') }}),
securities as (select * from {{ ref('int_securities') }}),
span as (select * from {{ ref('int_market_span') }}),

-- A close stands until the next one. The last stands until the security leaves or the data ends.
gaps as (
    select
        closes.*,
        coalesce(closes.next_close_date - 1, least(securities.exit_date, span.last_date)) as last_day
    from closes
    inner join securities on closes.security_key = securities.security_key
    cross join span
    where closes.next_close_date is null or closes.next_close_date > {{ next_business_day('closes.date') }}
),

days as (
    select
        security_key,
        {{ each_day('(gaps.date + 1)', 'last_day') }} as date,
        close as price,
        gaps.date as close_date,
        next_close_date
    from gaps
)

select *
from days
where {{ is_business_day('date') }}
