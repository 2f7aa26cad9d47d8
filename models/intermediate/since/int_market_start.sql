-- A run with `since`, step 3: the first day on which anything is held, and the first whose closes are needed.
--
--     closes_from = the earliest data date - the longest look-back of any descriptor, or an earlier lead-in review

with

starts as (select * from {{ ref('int_starts') }}),
span as (select * from {{ ref('int_market_span') }}),

data_dates as (
    select data_date from {{ ref('int_review_months') }}
    union all
    select least(data_date, weights_date) from {{ ref('int_review_calendar') }}
),

earliest as (
    select
        min(needed_from) as needed_from,
        min(lead_in_date) as lead_in_date,
        least(min(starts.needed_from), (select min(data_dates.data_date) from data_dates)) as data_date
    from starts
    having count(*) > 0
)

-- Momentum, yields and liquidity look back a year. A first weekly return needs the close of the week before.
select
    {{ add_business_days(on_business_day('earliest.needed_from'), -1) }} as held_from,
    least(earliest.data_date - 7 * (greatest({{ look_back_weeks() }}, 54) + 2), earliest.lead_in_date) as closes_from
from earliest
inner join span on earliest.needed_from > span.first_date
