select
    index_id,
    review_date,
    signal,
    kind as signal_kind,
    end_date,
    rank_ic,
    member_count,
    is_complete
from {{ ref('int_signal_tests') }}
where quantile is null
