-- Book, section 2.1: every member of the parent is eligible. An index can narrow that.
--
--     eligible = not excluded, and passes every screen, and has a value to rank by and a tilt above 0
--
-- A screen can be milder for a current constituent. Only int_selection knows who those are, so both cases are given.

with

reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
members as (select * from {{ ref('int_members') }}),
ranks as (select * from {{ ref('int_ranks') }}),
results as (select * from {{ ref('int_screen_results') }}),
barred as (select * from {{ ref('int_barred_members') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),

failures as (
    select
        index_id,
        review_date,
        security_key,
        bool_or(fails_if_new) as fails_if_new,
        bool_or(fails_if_held) as fails_if_held
    from (
        select index_id, review_date, security_key, fails_if_new, fails_if_held from results
        union all
        select index_id, review_date, security_key, true, true from barred
    )
    group by index_id, review_date, security_key
),

excluded as (
    select distinct reviews.index_id, reviews.review_date, exclusions.security_key
    from reviews
    inner join
        exclusions
        on reviews.index_id = exclusions.index_id and {{ in_force('exclusions', 'reviews.review_date') }}
),

flagged as (
    select
        index_id,
        review_date,
        security_key,
        reviews.rule_kind,
        ranks.rank,
        ranks.tilt,
        members.parent_weight,
        {{ group_of('members', 'indexes.select_within') }} as selection_group,
        indexes.target_coverage is not null as is_by_coverage,
        excluded.security_key is not null as is_excluded,
        failures.fails_if_new,
        failures.fails_if_held,
        not coalesce(ranks.tilt > 0, false) or (ranks.rank_value is null and reviews.rule_kind = 'full') as lacks_value
    from ranks
    inner join reviews using (index_id, review_date)
    inner join indexes using (index_id)
    left join members using (members_key, security_key)
    left join failures using (index_id, review_date, security_key)
    left join excluded using (index_id, review_date, security_key)
    where reviews.rule_kind is not null
),

group_weights as (
    select index_id, review_date, selection_group, sum(parent_weight) as group_weight from flagged
    group by index_id, review_date, selection_group
)

-- What keeps a member out, if it is not a current constituent and if it is. Null where it is eligible.
select
    flagged.* exclude (rule_kind, is_by_coverage, is_excluded, fails_if_new, fails_if_held, lacks_value),
    flagged.parent_weight / group_weights.group_weight as coverage,
    if(is_by_coverage, coverage, 1) as size,
    case
        when is_excluded then 'excluded'
        when rule_kind = 'reweight' then 'no_additions'
        when fails_if_new then 'screened_out'
        when lacks_value then 'missing_value'
    end as bar_if_new,
    case
        when is_excluded then 'excluded'
        when fails_if_held then 'screened_out'
        when lacks_value then 'missing_value'
    end as bar_if_held
from flagged
left join group_weights
    on
        flagged.index_id = group_weights.index_id
        and flagged.review_date = group_weights.review_date
        and flagged.selection_group is not distinct from group_weights.selection_group
