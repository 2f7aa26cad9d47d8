with

events as (select * from {{ ref('stg_corporate_events') }}),

pending as (
    select max(pricing_date) as pricing_date, max(review_date) as review_date
    from {{ ref('int_index_reviews') }}
    where status = 'pro_forma'
)

select
    'notice' as severity,
    'event_before_review' as check_name,
    'corporate_events' as table_name,
    events.security_id,
    events.ex_date as date,
    concat(
        events.security_id, ' has a ', replace(events.event_type, '_', ' '), ' on ', events.ex_date, ' (',
        {{ row_of('events', 'corporate_events') }}, '). Pro forma prices and share counts are those of ',
        pending.pricing_date, ', and do not reflect it. Export again once it has taken effect.'
    ) as message
from events
inner join pending on events.ex_date > pending.pricing_date and events.ex_date <= pending.review_date
