-- needs signal_summary
-- With very many, what an index ranks by has the first call on the room, and then its factors.
with

kept as (
    select index_id, signal from signal_performance
    semi join used_signals using (index_id, signal)
    group by index_id, signal, signal_kind
    qualify
        sum(count(*)) over (
            order by list_position(['rank_by', 'composite', 'factor', 'descriptor'], signal_kind), index_id, signal
        ) <= 12000
),

fifths as (
    select
        index_id,
        review_date,
        signal,
        map(list(quantile order by quantile), list(round(forward_return, 7) order by quantile)) as fifths
    from signal_quantile_returns
    semi join kept using (index_id, signal)
    group by index_id, review_date, signal
)

select index_id, signal, review_date, end_date, round(rank_ic, 7) as rank_ic, member_count, is_complete, fifths
from signal_performance
inner join fifths using (index_id, review_date, signal)
order by index_id, signal, review_date
