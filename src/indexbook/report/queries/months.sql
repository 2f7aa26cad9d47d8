-- needs security_contributions
-- Each month's gross return of an index and of its parent, with the parent's volatility at the month's end.
with

months as (
    select index_id, month_end, start_date, sum(contribution) as own, sum(parent_contribution) as parent
    from security_contributions
    group by index_id, month_end, start_date
),

-- With very many indexes, the first ones have the room. The others keep a row, so that their page can say so.
room as (
    select index_id, sum(count(*)) over (order by index_id) <= 60000 as has_room from months
    group by index_id
)

select
    room.index_id,
    room.has_room,
    list(month_end - date '1970-01-01' order by month_end) as days,
    min(start_date) as start_date,
    list(round(own, 10) order by month_end) as own,
    list(round(parent, 10) order by month_end) as parent,
    list(round(history.volatility_90d, 7) order by month_end) as parent_volatility
from room
inner join indexes on room.index_id = indexes.index_id
left join months on room.index_id = months.index_id and room.has_room
left join index_risk_history as history on indexes.parent_id = history.index_id and months.month_end = history.date
group by room.index_id, room.has_room
order by room.index_id
