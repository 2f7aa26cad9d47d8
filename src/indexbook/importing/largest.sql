with days as (
    select date, lead(date) over (order by date) as next_date
    from (select distinct date from market_values)
    where month(date) in (5, 11) or date = (select min(market_values.date) from market_values)
),

ranked as (
    select market_values.security_key, date, days.next_date
    from market_values
    inner join days using (date)
    qualify row_number() over (partition by date order by market_values.market_value desc, security_key asc) <= $1
),

-- A member that has had no close for 30 days leaves.
periods as (
    select
        ranked.security_key,
        ranked.date as start_date,
        least(ranked.next_date, (
            select min(carried.date)
            from int_carried_prices as carried
            where
                carried.security_key = ranked.security_key
                and carried.date > ranked.date and carried.date - carried.close_date >= 30
        )) as end_date
    from ranked
),

marked as (
    select *, coalesce(start_date <> lag(end_date) over history, true) as is_new
    from periods
    window history as (partition by security_key order by start_date)
),

spells as (
    select security_key, min(start_date) as start_date, arg_max_null(end_date, start_date) as end_date
    from (select *, count_if(is_new) over (partition by security_key order by start_date) as spell from marked)
    group by security_key, spell
)

select ids.security_id, spells.start_date, spells.end_date
from spells
inner join int_security_ids as ids
    on
        spells.security_key = ids.security_key
        and spells.start_date >= ids.valid_from
        and spells.start_date < ids.valid_to
order by spells.start_date, ids.security_id
