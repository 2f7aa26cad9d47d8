{{ config(meta={'scope': 'index'}) }}

with

months as (
    select
        index_id,
        dimension,
        month_end,
        {{ add_business_days(on_business_day("cast(date_trunc('month', month_end) as date)"), -1) }} as start_date,
        sum(allocation + selection) as explained
    from {{ ref('index_attribution') }}
    group by index_id, dimension, month_end
),

levels as (
    select * from {{ ref('index_levels') }}
    where return_type = 'gross' and currency = 'USD'
)

select
    months.index_id,
    months.dimension,
    months.month_end,
    months.explained,
    sum(if(closing.index_id = months.index_id, 1, -1) * closing.level / opening.level) as active_return
from months
inner join {{ ref('indexes') }} as indexes on months.index_id = indexes.index_id
inner join levels as closing
    on months.month_end = closing.date and closing.index_id in (indexes.index_id, indexes.parent_id)
inner join levels as opening on closing.index_id = opening.index_id and months.start_date = opening.date
group by months.index_id, months.dimension, months.month_end, months.explained
having abs(active_return - months.explained) > 1e-9
