-- Beyond the book: screens, in stages, as in "of the 75 highest yields, the 50 least volatile".
--
--     the field of a stage = the members that pass every screen of the earlier stages
--     a threshold = a fixed value, or a mean, percentile or rank of the field
--
-- Every member is then held to every threshold. Each pass of the recursion takes one stage, and most indexes have one.

with recursive

reviews as (select * from {{ ref('int_index_reviews') }}),
members as (select * from {{ ref('int_members') }}),
descriptor_values as (select * from {{ ref('int_descriptors') }}),
screens as (select *, dense_rank() over (partition by index_id order by stage) as step from {{ ref('int_screens') }}),

-- A reweight review applies no screen.
screened as materialized (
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

results as (
    -- Before the first stage, no member has failed anything.
    select
        index_id, review_date, security_key, screen_id, value, group_id,
        cast(0 as bigint) as step,
        true as is_in_field,
        cast(null as double) as threshold,
        cast(null as double) as member_threshold,
        false as fails_if_new,
        false as fails_if_held
    from screened
    where screened.step = 1

    union all

    (
        with

        -- The field goes by `value` and never by `member_value`, so it does not depend on what the index holds.
        fields as (
            select
                index_id, review_date, security_key,
                results.step + 1 as step,
                bool_and(results.is_in_field and not results.fails_if_new) as is_in_field
            from results
            group by index_id, review_date, security_key, results.step
        ),

        staged as (select * from screened inner join fields using (index_id, review_date, security_key, step)),

        thresholds as (
            select
                index_id, review_date, screen_id,
                weighted_avg(value, parent_weight) as parent_mean,
                list(value order by value) filter (where basis <> 'parent_mean') as ordered,
                {{ threshold_of('number') }} as threshold,
                {{ threshold_of('member_number') }} as member_threshold
            from staged
            where is_in_field and value is not null and basis <> 'value'
            group by index_id, review_date, screen_id, basis, operator, number, member_number
        ),

        compared as (
            select
                staged.*,
                if(staged.basis = 'value', staged.number, thresholds.threshold) as threshold,
                if(staged.basis = 'value', staged.member_number, thresholds.member_threshold) as member_threshold,
                -- If no member is left to give a threshold, all fail, whatever if_missing says.
                thresholds.threshold is null and (basis = 'rank' or (basis <> 'value' and step > 1)) as has_no_field
            from staged
            left join thresholds using (index_id, review_date, screen_id)
        )

        -- Current constituents are held to member_value. Who they are depends on the review before, so both are given.
        select
            index_id, review_date, security_key, screen_id, value, group_id, step, is_in_field,
            threshold,
            member_threshold,
            has_no_field or not {{ passes_screen('threshold', 'listed') }} as fails_if_new,
            has_no_field or not {{ passes_screen('member_threshold', 'member_listed') }} as fails_if_held
        from compared
    )
)

select * exclude (step, is_in_field)
from results
where fails_if_new or fails_if_held
