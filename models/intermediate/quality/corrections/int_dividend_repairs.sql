with

dividends as (select * from {{ ref('int_dividend_verdicts') }}),

-- The other dividends or the drops must show a factor of about 100, and the day's own drop must bear it out.
-- Where the whole history shows it, all of it is repaired, whatever one day's move was.
repairs as (
    select
        *,
        case
            when check_name is null or check_name = 'duplicate_dividend' then 1
            when is_a_hundredth then 100
            when drop_ratio < 0.1 and (over_usual between 70 and 140 or 1 / usual_drop_ratio between 70 and 140)
                then 0.01
            when drop_ratio > 10 and (1 / over_usual between 70 and 140 or usual_drop_ratio between 70 and 140) then 100
            else 1
        end as factor
    from dividends
)

select
    'dividends' as table_name,
    security_id,
    stated_date,
    'amount' as column_name,
    cast(factor as double) as factor,
    'These dividends are in another unit, such as pence for pounds, as the fall in the price shows.' as reason
from repairs
qualify bool_or(factor <> 1) over (partition by security_id)
