-- A parent built by rule, step 3: which of its scheduled reviews take place.
--
-- The first is the first at which some security is eligible. An official review is taken as it was published.

with

rules as (select * from {{ ref('int_parent_rules') }}),
calendar as (select * from {{ ref('int_review_calendar') }}),
eligibility as (select * from {{ ref('int_parent_eligibility') }}),
official as (select distinct parent_id, review_date from {{ ref('stg_official_parent_selections') }}),
span as (select * from {{ ref('int_market_span') }}),
starts as (select * from {{ ref('int_starts') }}),

scheduled as (
    select rules.parent_id, calendar.review_date, calendar.data_date
    from rules
    inner join calendar on rules.parent_id = calendar.index_id
    inner join span on calendar.data_date <= span.last_date
    anti join starts on rules.parent_id = starts.index_id and calendar.review_date < starts.built_from
),

with_newcomers as (
    select distinct parent_id, review_date from eligibility
    where failed_floors_if_new is null and not is_halted
),

reviews as (
    select
        parent_id,
        review_date,
        scheduled.data_date,
        official.parent_id is not null as is_official,
        is_official or with_newcomers.parent_id is not null as can_be_first,
        if(review_date > span.last_date, 'pro_forma', 'final') as status
    from scheduled
    full join official using (parent_id, review_date)
    left join with_newcomers using (parent_id, review_date)
    cross join span
),

-- The past is as it was published, so no scheduled review is put in among the official ones.
started as (
    select * from reviews
    qualify is_official or (
        bool_or(can_be_first) over (partition by parent_id order by review_date)
        and not bool_or(is_official and status = 'final') over (partition by parent_id order by review_date desc)
    )
),

-- Of the reviews that are yet to come, only the earliest is built.
built as (
    select * from started
    qualify count_if(status = 'pro_forma') over (partition by parent_id order by review_date) <= 1
)

select
    * exclude (can_be_first),
    -- The first review follows an empty parent at the beginning of time.
    lag(review_date, 1, {{ beginning_of_time() }}) over (partition by parent_id order by review_date)
        as previous_review_date,
    {{ until_next('review_date', 'parent_id') }} as next_review_date
from built
