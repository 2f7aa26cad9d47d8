with

reviews as (select * from {{ ref('int_index_reviews') }}),
screens as (select * from {{ ref('int_screens') }}),
members as (select * from {{ ref('int_members') }}),
descriptor_values as (select * from {{ ref('int_descriptors') }}),

-- A reweight review applies no screen.
screened as (
    select
        screens.* exclude (value, member_value, source_file, source_line),
        reviews.review_date,
        members.security_key,
        members.parent_weight,
        descriptor_values.value,
        if(screens.field_kind = 'descriptor', null, {{ group_of('members', 'screens.field') }}) as group_id
    from screens
    inner join reviews on screens.index_id = reviews.index_id and reviews.rule_kind = 'full'
    inner join members on reviews.members_key = members.members_key
    left join descriptor_values
        on
            reviews.parent_id = descriptor_values.parent_id
            and reviews.review_date = descriptor_values.review_date
            and reviews.data_date = descriptor_values.data_date
            and members.security_key = descriptor_values.security_key
            and screens.field = descriptor_values.descriptor
),

-- Over the members that have a value, before any screen.
thresholds as (
    select
        index_id,
        review_date,
        screen_id,
        weighted_avg(value, parent_weight) as parent_mean,
        list(value order by value) filter (where basis = 'percentile') as ordered,
    {%- for threshold, number in {'threshold': 'number', 'member_threshold': 'member_number'}.items() %}
    case basis
        when 'parent_mean' then {{ number }} * parent_mean
        when 'percentile' then {{ quantile_of('ordered', number) }}
    end as {{ threshold }}{{ ',' if not loop.last }}
    {%- endfor %}
    from screened
    where value is not null and basis <> 'value'
    group by index_id, review_date, screen_id, basis, number, member_number
),

compared as (
    select
        screened.*,
        if(screened.basis = 'value', screened.number, thresholds.threshold) as threshold,
        if(screened.basis = 'value', screened.member_number, thresholds.member_threshold) as member_threshold
    from screened
    left join thresholds using (index_id, review_date, screen_id)
)

-- Current constituents are held to member_value. Who they are depends on the review before, so both are worked out.
select
    index_id,
    review_date,
    security_key,
    screen_id,
    value,
    group_id,
    threshold,
    member_threshold,
{%- for result, prefix in {'fails_if_new': '', 'fails_if_held': 'member_'}.items() %}
not case
    when value is null and group_id is null then if_missing = 'pass'
    when operator = 'present' then true
    when operator = 'in' then list_contains({{ prefix }}listed, group_id)
    when operator = 'not_in' then not list_contains({{ prefix }}listed, group_id)
    when operator = 'at_least' then {{ exact('value - ' ~ prefix ~ 'threshold') }} >= 0
    when operator = 'above' then {{ exact('value - ' ~ prefix ~ 'threshold') }} > 0
    when operator = 'at_most' then {{ exact('value - ' ~ prefix ~ 'threshold') }} <= 0
    when operator = 'below' then {{ exact('value - ' ~ prefix ~ 'threshold') }} < 0
end as {{ result }}{{ ',' if not loop.last }}
{%- endfor %}
from compared
where fails_if_new or fails_if_held
