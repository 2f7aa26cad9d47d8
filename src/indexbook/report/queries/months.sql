-- needs security_contributions
-- Each month's gross return of an index and of its parent, with the parent's volatility at the month's end.
with months as (
    select index_id, month_end, start_date, sum(contribution) as own, sum(parent_contribution) as parent
    from security_contributions
    group by index_id, month_end, start_date
)

select
    months.index_id,
    list(month_end - date '1970-01-01' order by month_end) as days,
    min(start_date) as start_date,
    list(round(own, 10) order by month_end) as own,
    list(round(parent, 10) order by month_end) as parent,
    list(round(history.volatility_90d, 7) order by month_end) as parent_volatility
from months
inner join indexes using (index_id)
left join index_risk_history as history on indexes.parent_id = history.index_id and months.month_end = history.date
group by months.index_id
-- With very many indexes, the first ones have the room.
qualify sum(count(*)) over (order by months.index_id) <= 60000
order by months.index_id
