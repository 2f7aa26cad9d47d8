with

constituents as (select * from {{ ref('int_constituents') }}),
lots as (select * from {{ ref('int_lots') }}),
periods as (select * from {{ ref('int_review_periods') }})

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
from {{ lots_of('constituents', 'lots') }}
inner join periods on constituents.index_id = periods.index_id and constituents.review_date = periods.review_date
where lots.valid_from <= periods.end_date
