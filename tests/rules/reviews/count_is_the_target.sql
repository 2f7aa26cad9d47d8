{{ config(meta={'scope': 'index'}) }}

-- A review has as many constituents as it says. Where the size is a count or a fraction, each group has its own.
with

held as (
    select
        index_id,
        review_date,
        count(*) as held_count
    from {{ ref('review_constituents') }}
    group by index_id, review_date
),

group_sizes as (
    select
        index_id,
        review_date,
        least(
            count(*),
            coalesce(indexes.target_count, greatest(1, floor(indexes.target_fraction * count(*) + 0.5 + 5e-11)))
        ) as size
    from {{ ref('review_explanations') }} as explanations
    inner join {{ ref('indexes') }} as indexes using (index_id)
    where explanations.place is not null and explanations.rule <> 'official' and indexes.target_coverage is null
    group by index_id, review_date, explanations.selection_group, indexes.target_count, indexes.target_fraction
)

select
    index_id,
    review_date,
    held.held_count,
    reviews.constituent_count,
    sum(group_sizes.size) as expected_count
from {{ ref('reviews') }} as reviews
left join held using (index_id, review_date)
left join group_sizes using (index_id, review_date)
group by index_id, review_date, held.held_count, reviews.constituent_count
having held.held_count is distinct from reviews.constituent_count or held.held_count <> expected_count
