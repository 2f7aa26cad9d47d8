-- needs security_contributions
-- Each month's contributions by security, sector and country, in units of 1e-8. Indexes share their parent's.
-- Where not all fit, the indexes with the fewest rows have the room, so that the most of them do.
with

sizes as (
    select
        index_id,
        parent_id,
        unnest(['security', 'sector', 'country']) as dimension,
        unnest([300000, 130000, 70000]) as room,
        unnest([held, months * sectors, months * countries]) as own_rows,
        unnest([listed, months * sectors, months * countries]) as parent_rows
    from (
        select
            index_id,
            count(*) filter (where contribution <> 0) as held,
            count(*) as listed,
            count(distinct month_end) as months,
            count(distinct sector_name) as sectors,
            count(distinct country) as countries
        from security_contributions
        group by index_id
    )
    inner join indexes using (index_id)
),

kept as (
    select index_id, parent_id, dimension
    from (
        select
            *,
            row_number() over (partition by dimension, parent_id order by own_rows, index_id) = 1 as brings_its_parent
        from sizes
    )
    qualify
        sum(own_rows + if(brings_its_parent, parent_rows, 0)) over (partition by dimension order by own_rows, index_id)
        <= room
),

grouped as materialized (
    select
        index_id,
        parent_id,
        dimension,
        start_date,
        month_end,
        case dimension when 'security' then last_id when 'sector' then sector_name else country end as key,
        cast(1e8 * sum(contribution) as bigint) as own,
        cast(1e8 * sum(parent_contribution) as bigint) as parent
    from security_contributions
    inner join kept using (index_id)
    left join last_ids using (security_id)
    group by all
),

sides as (
    select index_id, dimension, start_date, month_end, key, own as amount from grouped
    union all
    select parent_id, dimension, start_date, month_end, key, max(parent) from grouped
    group by all
)

select
    index_id,
    dimension,
    start_date,
    month_end,
    list(key order by key) as keys,
    list(amount order by key) as amounts
from sides
where amount <> 0
group by index_id, dimension, start_date, month_end
order by index_id, dimension, month_end, start_date
