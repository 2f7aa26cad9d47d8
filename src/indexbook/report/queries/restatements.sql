select
    index_id,
    count_if(kind = 'review') as reviews,
    count_if(kind = 'level') as levels,
    coalesce(max(securities_changed) filter (where kind = 'holdings'), 0) as holdings,
    bool_or(kind = 'removed') as is_removed,
    min(date) as since,
    max(abs(change_bps)) as largest,
    count_if(exceeds_threshold) as flagged,
    array_to_string(string_split(arg_max(securities, change_bps), ', ')[:3], ', ') as securities
from restatements
group by index_id
order by index_id
