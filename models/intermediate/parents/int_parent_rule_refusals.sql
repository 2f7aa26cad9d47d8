{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

rules as (
    select
        *,
        (list_sort(list_distinct(review_months)), review_day, data_lag_months, calendar_id, first_review_date)
            as calendar
    from {{ ref('int_parent_rules') }}
),

supplied as (
    select parent_id from {{ ref('int_named_parents') }}
    where not is_built
),

templates as (select * from {{ ref('parent_templates') }}),
countries as (select * from {{ ref('stg_countries') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
official as (select * from {{ ref('stg_official_parent_selections') }}),

faults as (
    select
        rules.parent_id,
        unnest([
            case
                when rules.parent_id in (select supplied.parent_id from supplied)
                    then 'has both a rule and rows in parent_constituents. Remove one, or give the rule another id'
            end,
            case
                when rules.based_on not in (select templates.template_id from templates)
                    then concat(
                        'is based_on ', rules.based_on, ', which is not a template for a parent. There are: ',
                        (select string_agg(templates.template_id, ', ' order by templates.template_id) from templates)
                    )
            end,
            case
                when rules.source_parent_id is null then null
                when rules.source_parent_id not in (select supplied.parent_id from supplied)
                    then concat(
                        'has the source_parent_id ', rules.source_parent_id,
                        ', which has no rows in parent_constituents'
                    )
            end,
            case
                when list_count(rules.review_months) < greatest(len(rules.review_months), 1)
                    then 'has review_months that are not month numbers from 1 to 12, such as 3 6 9 12'
            end,
            case
                when rules.calendar_id not in (select holidays.calendar_id from holidays)
                    then 'has the calendar_id ' || rules.calendar_id || ', which has no rows in holidays'
            end,
            'has the less_parent_id ' || rules.less_parent_id || case
                when other.parent_id is null then ', which is not in parent_rules'
                when other.parent_id = rules.parent_id then ', which is itself'
                when other.source_parent_id is distinct from rules.source_parent_id
                    then ', whose source_parent_id differs. The two must choose from the same securities'
                when other.calendar is distinct from rules.calendar
                    then
                        ', whose calendar differs. Give both the same review_months, review_day, data_lag_months, '
                        || 'calendar_id and first_review_date'
            end
        ]) as cause
    from rules
    left join rules as other on rules.less_parent_id = other.parent_id
    union all
    select parent_id, concat('lists the country ', country, ', which is not an ISO 3166 code such as GB or US')
    from (select parent_id, unnest(rules.countries) as country from rules)
    anti join countries using (country)
)

select rules.source_file, rules.source_line, concat('the parent ', parent_id, ' ', faults.cause) as cause
from faults
inner join rules using (parent_id)
where faults.cause is not null

union all
select
    coalesce(min(source_file), 'official_parent_selections'),
    arg_min(source_line, (source_file, source_line)),
    concat(parent_id, ' is not in parent_rules. Restore its rule, or remove these rows')
from official
anti join rules using (parent_id)
group by parent_id
