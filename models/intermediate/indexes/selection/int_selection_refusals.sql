{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

reviews as (select * from {{ ref('int_index_reviews') }}),
indexes as (select * from {{ ref('int_indexes') }}),
selection as (select * from {{ ref('int_selection') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
results as (select * from {{ ref('int_screen_results') }}),

-- Later reviews are empty only because this one is.
first_empty as (
    select index_id, min(review_date) as review_date
    from reviews
    anti join selection using (index_id, review_date)
    where not is_official and method <> 'min_vol'
    group by index_id
),

obstacles as (
    select index_id, review_date, concat(count(*), ' fail the screen ', results.screen_id) as obstacle
    from results
    semi join first_empty using (index_id, review_date)
    where results.fails_if_new
    group by index_id, review_date, results.screen_id
    union all
    select
        index_id,
        review_date,
        concat(count(*), case eligibility.bar_if_new
            when 'excluded' then ' are excluded'
            when 'no_additions' then ' cannot be added at a reweight review'
            when 'screened_out' then ' fail a screen or have a max_weight of 0'
            else concat(' lack a value to rank by (', indexes.rank_by, ') or a tilt above 0 (', indexes.tilt, ')')
        end)
    from eligibility
    semi join first_empty using (index_id, review_date)
    inner join indexes using (index_id)
    where eligibility.bar_if_new is not null
    group by index_id, review_date, eligibility.bar_if_new, indexes.rank_by, indexes.tilt
)

select
    coalesce(indexes.source_file, 'index_definitions') as source_file,
    indexes.source_line,
    concat(
        'nothing is eligible for ', index_id, ' at the review of ', review_date, '. Of the members of its parent, ',
        string_agg(obstacles.obstacle, '; ' order by obstacles.obstacle)
    ) as cause
from first_empty
inner join indexes using (index_id)
left join obstacles using (index_id, review_date)
group by index_id, review_date, indexes.source_file, indexes.source_line
