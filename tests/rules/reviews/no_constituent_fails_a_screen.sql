{{ config(meta={'scope': 'index'}) }}

-- At a full review: by the failures that are published, and by the published values against each fixed threshold.
with

constituents as (
    select
        index_id,
        review_date,
        security_id,
        changes.change = 'addition' as is_new
    from {{ ref('review_constituents') }}
    inner join {{ ref('reviews') }} as reviews using (index_id, review_date)
    left join {{ ref('review_changes') }} as changes using (index_id, review_date, security_id)
    where reviews.kind = 'full' and index_id in (
        select index_id from {{ ref('int_screens') }}
        union distinct
        select index_id from {{ ref('review_screens') }}
    )
),

gaps as (
    select
        constituents.*,
        screens.screen_id,
        screens.operator,
        screens.if_missing,
        {{ exact('scores.value - if(constituents.is_new, screens.number, screens.member_number)') }} as gap
    from constituents
    inner join {{ ref('descriptor_scores') }} as scores using (index_id, review_date, security_id)
    inner join
        {{ ref('int_screens') }} as screens
        on scores.index_id = screens.index_id and scores.descriptor = screens.field
    where screens.basis = 'value' and screens.operator <> 'present'
)

select index_id, review_date, security_id, failures.screen_id
from constituents
inner join {{ ref('review_screens') }} as failures using (index_id, review_date, security_id)

union all
select index_id, review_date, security_id, screen_id
from gaps
where not coalesce(
    case operator when 'at_least' then gap >= 0 when 'above' then gap > 0 when 'at_most' then gap <= 0 else gap < 0 end,
    if_missing = 'pass'
)
