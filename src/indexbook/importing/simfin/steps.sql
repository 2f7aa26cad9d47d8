-- The days that list a dividend, or on which the adjusted close steps as if they did.
with days as (
    select
        quotes.rowid as row_id,
        quotes.*,
        lag(close) over by_date as close_before,
        lag(adj_close) over by_date as adjusted_before
    from quotes
    semi join taken using (ticker)
    where close > 0 and adj_close > 0
    window by_date as (partition by ticker order by date)
),

usual as (
    select ticker, median(abs(close / close_before - 1)) as usual_move from days
    where coalesce(dividend, 0) = 0
    group by ticker
)

select days.*, coalesce(usual_move, 0) as usual_move
from days
left join usual using (ticker)
where
    close_before is not null
    and (dividend > 0 or adj_close / close - adjusted_before / close_before > 0.02 / close)
order by ticker, date
