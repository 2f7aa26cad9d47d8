-- Book, section 3.1: the constituents that a review sets, by the rules or as officially published.
--
--     constraint factor = weight / parent weight

with

rule_weights as (select * from {{ ref('int_rule_weights') }}),
official as (select * from {{ ref('int_official_weights') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
universe as (select * from {{ ref('int_universe') }}),

weights as (
    select rule_weights.* exclude (growth), rule_weights.weight as held_weight
    from rule_weights
    anti join official using (index_id, review_date)
    union all by name
    select
        index_id,
        review_date,
        security_key,
        issuer_id,
        'official' as selection_reason,
        uncapped_weight as target_weight,
        uncapped_weight as buffered_weight,
        uncapped_weight,
        weight as capped_weight,
        weight,
        held_weight,
        revaluation,
        locked_value
    from official
)

select
    weights.* exclude (locked_value) replace (coalesce(weights.issuer_id, universe.issuer_id) as issuer_id),
    weights.locked_value is not null as has_locked_shares,
    reviews.carry_id,
    universe.parent_weight,
    weights.held_weight / universe.parent_weight as constraint_factor,
    -- In US dollars. Unless shares are locked, this makes them equal to float shares times the constraint factor.
    coalesce(weights.locked_value, weights.weight * coalesce(reviews.parent_value, {{ var('value_without_parent') }}))
        as index_value
from weights
inner join reviews using (index_id, review_date)
left join universe using (parent_id, review_date, security_key)
