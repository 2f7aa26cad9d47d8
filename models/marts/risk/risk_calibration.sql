with

calibrations as (
    select source_id as submitter_id, date, benchmark_count, calibration
    from {{ ref('int_calibrations') }}
    where source_type = 'submitter'
),

own_books as (
    select * from {{ ref('int_compared_submissions') }}
    where not is_benchmark and obstacle is null
)

select
    calibrations.*,
    own_books.portfolio_id,
    own_books.confidence,
    own_books.horizon_days,
    own_books.var as reported_var,
    own_books.var / calibrations.calibration as restated_var
from calibrations
left join own_books using (submitter_id, date)
