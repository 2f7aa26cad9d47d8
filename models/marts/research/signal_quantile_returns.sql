select
    index_id,
    review_date,
    signal,
    quantile,
    forward_return,
    member_count,
    is_complete
from {{ ref('int_signal_tests') }}
where quantile is not null
