with

rules as (select * from {{ ref('int_parent_rules') }}),
floors as (select * from {{ ref('int_parent_floors') }}),
reviews as (select * from {{ ref('int_parent_review_dates') }}),
candidates as (select * from {{ ref('int_parent_candidates') }}),
selection as (select * from {{ ref('int_parent_selection') }}),
selected as (select parent_id, valid_from as review_date, security_key from {{ ref('int_parent_selected') }}),
securities as (select * from {{ ref('int_securities') }}),
prices as (select * from {{ ref('stg_prices') }}),

halted as (
    select candidates.*, securities.security_id
    from candidates
    semi join selection using (parent_id, review_date, security_key)
    inner join securities using (security_key)
    where candidates.is_halted
),

-- Where a vendor gives no volumes for one market, a floor would drop that whole country in silence.
-- A country whose candidates are all too newly listed to have the figures is no sign of that.
unmeasured as (
    select parent_id, review_date, figures.country, floors.floor, descriptor
    from (
        select * from candidates unpivot include nulls (
            value for descriptor in (traded_value_3m, traded_ratio_12m, trading_frequency_3m)
        )
    ) as figures
    inner join floors using (parent_id, descriptor)
    semi join reviews using (parent_id, review_date)
    group by parent_id, review_date, figures.country, floors.floor, descriptor
    having count(figures.value) = 0 and max(figures.months_listed) >= {{ var('traded_ratio_min_months') }}
),

differences as (
    select parent_id, review_date, count(*) as security_count, min(securities.security_id) as example
    from (
        select * from selection
        where selected_by is not null
    ) as by_rule
    full join selected using (parent_id, review_date, security_key)
    semi join (
        select * from reviews
        where is_official and data_date is not null
    ) using (parent_id, review_date)
    inner join securities using (security_key)
    where by_rule.security_key is null or selected.security_key is null
    group by parent_id, review_date
)

select
    'warning' as severity,
    'parent_member_halted' as check_name,
    'prices' as table_name,
    halted.security_id,
    halted.review_date as date,
    any_value(prices.source_file) as source_file,
    min(prices.source_line) as source_line,
    concat(
        halted.security_id, ' has had no close since ', halted.close_date, ', so at the review of ', halted.review_date,
        ' it is ranked for ', string_agg(distinct halted.parent_id, ', ' order by halted.parent_id),
        ' at that price, and does not have to meet the floors. ',
        'If it has left the market, add a delisting to corporate_events.'
    ) as message
from halted
left join prices on halted.security_id = prices.security_id and halted.close_date = prices.date
group by halted.security_id, halted.review_date, halted.close_date

union all by name

select
    'warning' as severity,
    'parent_floor_without_figures' as check_name,
    'parent_rules' as table_name,
    min(unmeasured.review_date) as date,
    rules.source_file,
    rules.source_line,
    concat(
        'No candidate of ', parent_id, ' in ', unmeasured.country, ' has a ', unmeasured.descriptor, ' at ',
        {{ counted('count(*)', 'review') }}, ' from ', min(unmeasured.review_date), ', so all of them fail its ',
        unmeasured.floor, '. Check that their prices have a volume for the months before.'
    ) as message
from unmeasured
inner join rules using (parent_id)
group by parent_id, unmeasured.country, unmeasured.floor, unmeasured.descriptor, rules.source_file, rules.source_line

union all by name

select
    'warning' as severity,
    'parent_skipped' as check_name,
    'parent_rules' as table_name,
    source_file,
    source_line,
    concat(
        parent_id, ' has no members: ',
        case
            when parent_id in (select reviews.parent_id from reviews)
                then concat('all that it selects is also in ', less_parent_id, ', which is its less_parent_id.')
            when parent_id in (select candidates.parent_id from candidates)
                then 'no candidate meets all of its floors at any review. Lower them, or add a longer history.'
            else
                'no security of its countries or source has a share count and a recent close on the data date of '
                || 'a review.'
        end
    ) as message
from rules
anti join {{ ref('int_parent_spells') }} using (parent_id)

union all by name

select
    'notice' as severity,
    'official_parent_selection_differs' as check_name,
    'official_parent_selections' as table_name,
    review_date as date,
    concat(
        'On today''s data, the rules of ', parent_id, ' would differ from its official selection of ', review_date,
        ' by ', security_count, if(security_count = 1, ' security, ', ' securities, such as '), example,
        '. The official selection stands.'
    ) as message
from differences
