-- needs review_explanations
-- The members at each index's latest review. Each index keeps its share of the room, for its constituents, then what
-- it deleted, and then the best ranked. `descriptors` has the values that its rules name.
with

latest as (
    select index_id, max(review_date) as review_date, arg_max(parent_count, review_date) as members from reviews
    group by index_id
),

room as (select if(sum(members) <= 16000, 16000, greatest(10, 16000 // count(*))) as most from latest),

kept as (
    select index_id, review_date, security_id, rank, is_selected, was_constituent, weight, rule
    from review_explanations
    semi join latest using (index_id, review_date)
    cross join room
    qualify row_number() over (partition by index_id order by weight desc, was_constituent desc, rank asc) <= most
),

named as (
    select distinct index_id, regexp_replace(lower(value), '[_\s]', '', 'g') as field from index_rules
    where setting in ('rank_by', 'tilt', 'field', 'descriptor')
),

descriptors as (
    select
        index_id,
        security_id,
        map(list(field order by field), list(cast(printf('%.7g', value) as double) order by field)) as descriptors
    from (select *, regexp_replace(lower(descriptor), '[_\s]', '', 'g') as field from descriptor_scores)
    semi join kept using (index_id, review_date, security_id)
    semi join named using (index_id, field)
    group by index_id, security_id
)

select
    kept.*,
    round(columns('^(quality|value|momentum|volatility|composite)_z$'), 5),
    round(marginal_risk, 5) as marginal_risk,
    descriptors.descriptors
from kept
inner join factor_scores using (index_id, review_date, security_id, rank)
left join min_vol_explanations using (index_id, review_date, security_id)
left join descriptors using (index_id, security_id)
order by index_id, rank
