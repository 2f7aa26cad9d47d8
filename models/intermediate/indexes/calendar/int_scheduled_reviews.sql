-- depends_on: {{ ref('int_official_refusals') }}

with

indexes as (select * from {{ ref('int_indexes') }}),
official as (select distinct index_id, review_date from {{ ref('stg_official_constituents') }}),
span as (select * from {{ ref('int_market_span') }}),

official_spans as (
    select
        official.index_id,
        max(official.review_date) filter (where official.review_date <= span.last_date) as last_final_date,
        list(cast(date_trunc('month', official.review_date) as date))
        filter (where official.review_date > span.last_date) as pro_forma_months
    from official
    cross join span
    group by official.index_id
),

-- An extra review gives way to one of the calendar on the same day, unless it is a full one and that is not.
calendar as (
    select * exclude (is_extra)
    from (
        select *, false as is_extra from {{ ref('int_review_calendar') }}
        union all by name
        select *, true as is_extra from {{ ref('int_extra_reviews') }}
    )
    qualify rank() over (partition by index_id, review_date order by kind = 'full' desc, is_extra asc) = 1
),

-- A review exists once its data date has passed. The first needs a first_review_date, or a year of prices behind it.
due as (
    select
        calendar.*,
        calendar.kind = 'full' and coalesce(
            calendar.review_date >= indexes.first_review_date,
            {{ last_business_day_of_month(months_before('calendar.data_date', var('first_review_history_months'))) }}
            >= span.first_date
        ) as can_be_first
    from calendar
    inner join indexes on calendar.index_id = indexes.index_id and calendar.review_date >= indexes.parent_first_date
    inner join span on calendar.data_date <= span.last_date
    where not {{ is_left_out('calendar.review_date', 'indexes.built_from') }}
),

reviews as (
    select
        index_id,
        indexes.parent_id,
        review_date,
        due.kind as scheduled_kind,
        official.index_id is not null as is_official,
        coalesce(due.data_date, review_date) as data_date,
        due.weights_date as scheduled_weights_date,
        coalesce(due.can_be_first, false) as can_be_first,
        if(review_date > span.last_date, 'pro_forma', 'final') as status,
        -- The days whose prices the review uses.
        least(review_date, span.last_date) as pricing_date,
        least(due.weights_date, pricing_date) as weights_pricing_date,
        -- The past is as it was published. An official review that is yet to come displaces only that of its month.
        not is_official and coalesce(
            review_date <= official_spans.last_final_date or list_contains(official_spans.pro_forma_months, due.month),
            false
        ) as is_displaced,
        coalesce(review_date > official_spans.last_final_date, false) as follows_official,
        -- With `since`, the official review before the start is kept, unscored, for what the index held until then.
        coalesce(review_date = indexes.lead_in_date, false) as is_lead_in,
        due.source_file,
        due.source_line
    from due
    full join official using (index_id, review_date)
    inner join indexes using (index_id)
    left join official_spans using (index_id)
    cross join span
    where not {{ is_left_out('review_date', 'indexes.lead_in_date') }}
)

select * exclude (follows_official)
from reviews
qualify is_official or follows_official or bool_or(can_be_first) over (partition by index_id order by review_date)
