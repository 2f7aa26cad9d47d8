-- needs indexes
-- Where the parent's own levels will not do: in another currency, or for a blend. And the external series.
with

daily as (
    select indexes.index_id, levels.return_type, date, levels.level * rates.fx_rate as level
    from indexes
    inner join index_levels as levels on indexes.parent_id = levels.index_id and levels.currency = 'USD'
    inner join exchange_rates as rates using (date)
    where indexes.currency <> 'USD' and rates.currency = indexes.currency
    union all
    select blend_id, return_type, date, benchmark_level from blend_levels
    union all
    select series_id, 'external', date, level from external_series
)

select
    index_id,
    return_type,
    list(date - date '1970-01-01' order by date) as days,
    list(round(level, 4) order by date) as levels
from (select *, date = min(date) over (partition by index_id) or date = max(date) over () as is_end from daily)
where is_end or isodow(date) = 5 or date in (select indexes.base_date from indexes)
group by index_id, return_type
