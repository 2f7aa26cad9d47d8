with

constituents as (select * rename (security_key as origin_key) from {{ ref('int_constituents') }}),
unpaid_mergers as (select * from {{ ref('int_unpaid_mergers') }}),
periods as (select * from {{ ref('int_review_periods') }}),

ends as (
    select review_date, max(end_date) as last_end_date from periods
    group by review_date
),

lots as (
    select all_lots.*
    from {{ ref('int_lots') }} as all_lots
    inner join ends on all_lots.review_date = ends.review_date and all_lots.valid_from <= ends.last_end_date
)

select
    constituents.index_id,
    lots.review_date,
    periods.end_date,
    lots.origin_key,
    lots.security_key,
    lots.valid_from,
    lots.valid_to,
    lots.cause,
    lots.from_key,
    lots.arrival_dates,
    lots.needs_one_of_each is not null as is_from_merger,
    constituents.index_value * lots.units as units,
    constituents.constraint_factor
from constituents
inner join lots using (carry_id, review_date, origin_key)
anti join unpaid_mergers using (index_id, review_date, needs_one_of_each)
inner join periods on constituents.index_id = periods.index_id and constituents.review_date = periods.review_date
where lots.valid_from <= periods.end_date
