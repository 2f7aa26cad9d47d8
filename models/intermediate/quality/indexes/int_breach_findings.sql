with

breaches as (select * from {{ ref('limit_breaches') }}),
days as (select * from {{ ref('int_breach_days') }}),
indexes as (select * from {{ ref('int_indexes') }})

-- The date is the first of the breach, so that an acceptance of it holds while it lasts.
select
    'warning' as severity,
    'limit_breached' as check_name,
    'index_definitions' as table_name,
    breaches.first_date as date,
    days.weight,
    indexes.source_file,
    indexes.source_line,
    concat(
        breaches.index_id, ' holds ', {{ as_percent('days.weight') }}, ' in ',
        if(breaches.level = 'large_issuers', 'large issuers', concat('the ', breaches.level, ' ', breaches.group_name)),
        ' on ', days.date, ', against a limit of ', if(days.is_above, 'at most ', 'at least '),
        {{ as_percent('days.limit_weight') }}, ' (', {{ as_percent('days.tolerated_weight') }},
        ' with its limit_tolerance). The breach began on ', breaches.first_date,
        '. The index does not rebalance by itself. ',
        'To apply the limits again, add a row to review_dates with the index_id ',
        breaches.index_id, ', the review_date on which to trade, and the kind reweight. ',
        'The rows of a month replace its scheduled review, so list that too if the month has one.'
    ) as message
from breaches
left join indexes on breaches.index_id = indexes.index_id
inner join days
    on
        breaches.index_id = days.index_id
        and breaches.level = days.level
        and breaches."group" = days.group_id
        and breaches.last_date = days.date
where breaches.is_open
