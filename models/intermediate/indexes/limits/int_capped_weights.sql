-- Book, section 3.1: the issuer cap, which comes after the turnover buffer.
--
--     issuer weight = least(cap, buffered weight * scale), with the one scale at which the weights sum to 1
--
-- An index with other limits as well takes its weights from int_limit_solutions.

-- depends_on: {{ ref('int_cap_refusals') }}
-- depends_on: {{ ref('int_limit_refusals') }}

with

buffered as (select * from {{ ref('int_buffered_weights') }}),
bounds as (select * from {{ ref('int_limit_bounds') }}),
selected as (select * from {{ ref('int_limit_members') }}),
solutions as (select * from {{ ref('int_limit_solutions') }}),
indexes as (select * from {{ ref('int_indexes') }}),

-- The issuer cap alone has a closed form. If the issuers that are further over their cap than this one were capped,
-- it and the rest would be scaled by this much to fill the index.
trials as (
    select
        bounds.*,
        (1 - coalesce(sum(bounds.issuer_cap) over (fullest_first rows between unbounded preceding and 1 preceding), 0))
        / sum(bounds.weight_before) over (fullest_first rows between current row and unbounded following) as trial_scale
    from bounds
    inner join indexes using (index_id)
    where not indexes.has_crossing_limits and bounds.weight_before > 0
    window fullest_first as (
        partition by index_id, bounds.review_date
        order by bounds.weight_before / bounds.issuer_cap desc, bounds.group_id asc
    )
),

-- Capping an issuer that is over the cap raises that scale and capping any other lowers it,
-- so the largest trial is where passing on the excess again and again would end.
issuers as (
    select
        index_id,
        review_date,
        level,
        group_id,
        weight_before,
        least(issuer_cap, weight_before * max(trial_scale) over review) as issuer_weight
    from trials
    window review as (partition by index_id, review_date)
    qualify {{ exact('sum(issuer_cap) over review') }} >= 1
),

capped as (
    -- An issuer's securities keep their proportions.
    select
        index_id,
        review_date,
        selected.security_key,
        coalesce(issuers.issuer_weight * (selected.buffered_weight / issuers.weight_before), 0) as capped_weight
    from selected
    semi join issuers using (index_id, review_date)
    left join issuers as issuers using (index_id, review_date, level, group_id)
    union all
    select index_id, review_date, unnest(security_keys) as security_key, unnest(weights) as capped_weight from solutions
)

select
    buffered.*,
    coalesce(capped.capped_weight, buffered.buffered_weight) as capped_weight
from buffered
left join capped using (index_id, review_date, security_key)
where capped.capped_weight is not null or index_id not in (select distinct selected.index_id from selected)
