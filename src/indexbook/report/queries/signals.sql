-- needs signal_summary
-- tables.py makes used_signals.
-- `fifths` is the mean forward return of each fifth over the complete periods, the worst first.
with

means as (
    select index_id, signal, quantile, avg(forward_return) as mean_return from signal_quantile_returns
    where is_complete
    group by index_id, signal, quantile
),

fifths as (
    select
        index_id,
        signal,
        map(list(quantile order by quantile), list(round(mean_return, 7) order by quantile)) as fifths
    from means
    group by index_id, signal
)

select * from signal_summary
inner join used_signals using (index_id, signal)
left join fifths using (index_id, signal)
order by index_id, list_position(['rank_by', 'composite', 'factor', 'descriptor'], signal_kind), signal
