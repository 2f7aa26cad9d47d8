with

scheduled as (select * from {{ ref('int_scheduled_reviews') }}),
official as (select * from {{ ref('int_official_weights') }}),
exclusions as (select * from {{ ref('int_exclusions') }}),

dropped as (
    select
        *,
        review_date < min(if(is_official, review_date, null)) over own as is_before_start,
        review_date < max(if(is_official and status = 'final', review_date, null)) over own as is_in_past
    from scheduled
    window own as (partition by index_id)
    qualify is_displaced and is_in_past
)

select
    if(is_before_start, 'notice', 'warning') as severity,
    'scheduled_review_dropped' as check_name,
    'official_constituents' as table_name,
    min(review_date) as date,
    concat(
        index_id, ' leaves out ', {{ counted('count(*)', 'scheduled review') }},
        if(is_before_start, ' before its first official one', ' between its official ones'), ': ',
        array_to_string(list(review_date order by review_date)[:6], ', '), if(count(*) > 6, ' and more.', '.'),
        if(is_before_start, '', ' If the index had such a review, add it to official_constituents.')
    ) as message
from dropped
group by index_id, is_before_start

union all by name

select distinct
    'warning' as severity,
    'official_constituent_excluded' as check_name,
    'index_exclusions' as table_name,
    exclusions.security_id,
    official.review_date as date,
    concat(
        exclusions.security_id, ' is in the official review of ', index_id, ' on ', official.review_date,
        ' although it is excluded (', {{ row_of('exclusions', 'index_exclusions') }}, '). It leaves at the next close.'
    ) as message
from official
inner join exclusions using (index_id, security_key)
where
    {{ in_force('exclusions', 'official.review_date') }}
    and {{ in_force('exclusions', add_business_days('official.review_date', 1)) }}

union all by name

select
    'warning' as severity,
    'official_weight_is_zero' as check_name,
    'official_constituents' as table_name,
    security_id,
    review_date as date,
    concat(
        security_id, ' has a weight of 0 in ', index_id, ' on ', review_date, ' (',
        {{ row_of('stated', 'official_constituents') }}, '). The next review counts it as a constituent. If it is a ',
        'deletion, remove the row.'
    ) as message
from {{ ref('int_official_constituents') }} as stated
where coalesce(index_shares, weight) = 0
