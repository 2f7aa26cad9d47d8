select
    'warning' as severity,
    'locked_close_changed' as check_name,
    'official_constituents' as table_name,
    security_id,
    review_date as date,
    concat({{ row_of('moved', 'official_constituents') }}, ': ', message, '.') as message
from {{ ref('int_moved_closes') }} as moved

union all by name

select
    'warning' as severity,
    'locked_weight_differs' as check_name,
    'official_constituents' as table_name,
    security_id,
    review_date as date,
    concat(
        {{ row_of('gaps', 'official_constituents') }}, ': ', message, '. The index holds the shares. Check the FX ',
        'rates of that day, the prices of rows with no close, and whether a weight or a share count was edited.'
    ) as message
from {{ ref('int_locked_weight_gaps') }} as gaps
