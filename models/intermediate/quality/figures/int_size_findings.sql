with

weights as (select * from {{ ref('int_parent_month_ends') }}),
securities as (select * from {{ ref('int_securities') }}),

members as (
    select * from weights
    where weight > 0
),

-- The third largest and the third smallest are sound even where two members are not.
universes as (
    select index_id, date, max(weight, 3)[3] as large, min(weight, 3)[3] as small
    from members
    group by index_id, date
    having count(*) >= 10
),

outliers as (
    select members.*, members.weight / if(members.weight > universes.large, universes.large, universes.small) as ratio
    from members
    inner join universes using (index_id, date)
    where members.weight > 30 * universes.large or members.weight < universes.small / 100
)

select
    'warning' as severity,
    'market_value_far_from_universe' as check_name,
    'shares' as table_name,
    securities.security_id,
    min(outliers.date) as date,
    max(outliers.date) as until,
    arg_min(
        concat(
            securities.security_id, ' is worth ', {{ as_multiple('ratio') }}, ' the third ',
            if(ratio > 1, 'largest', 'smallest'), ' member of ', index_id, ' on ', outliers.date, '. Its share count, ',
            'float factor, price or currency may be wrong. Check them.'
        ),
        (outliers.date, index_id)
    ) as message
from outliers
inner join securities using (security_key)
group by securities.security_id
