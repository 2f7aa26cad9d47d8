-- A parent built by rule, step 4: the eligible are ranked by size, and the three rounds of an index fill each group.
--
-- With rank_by issuer_value, an issuer's securities are ranked and selected as one, so that a company is never in two
-- size segments. A review needs the members of the one before, so each pass takes every parent one review on.

with recursive

rules as (select * from {{ ref('int_parent_rules') }}),
reviews as (select * from {{ ref('int_parent_review_dates') }}),
securities as (select * from {{ ref('int_securities') }}),
official as (select * from {{ ref('stg_official_parent_selections') }}),

-- Every pass reads these rows, which is quicker from memory.
eligibility as materialized (
    select
        eligibility.* exclude (issuer_id, country),
        if(rules.select_within = 'country', eligibility.country, 'All') as selection_group,
        if(rules.rank_by = 'issuer_value', eligibility.issuer_id, cast(security_key as varchar)) as unit,
        if(rules.rank_by = 'issuer_value', eligibility.issuer_value, eligibility.market_value) as rank_value
    from {{ ref('int_parent_eligibility') }} as eligibility
    inner join rules using (parent_id)
),

-- A parent starts empty, and starts again from each official review.
starts as (
    select parent_id, {{ beginning_of_time() }} as review_date, cast(null as integer) as security_key from rules
    union all
    select official.parent_id, official.review_date, securities.security_key
    from official
    inner join securities using (security_id)
),

selection as (
    select
        *,
        cast(null as varchar) as selection_group,
        cast(null as boolean) as is_current_member,
        cast(null as varchar) as failed_floors,
        cast(null as bigint) as rank,
        cast(null as double) as place,
        cast(null as double) as target,
        cast(null as varchar) as selected_by,
        true as is_carried,
        true as is_start
    from starts

    union all

    (
        with

        previous as (
            select parent_id, review_date as previous_review_date, security_key from selection
            where is_carried
        ),

        due as (select reviews.* from reviews semi join previous using (parent_id, previous_review_date)),

        -- A current member was selected last time, and has not been out of the source since.
        candidates as materialized (
            select
                eligibility.*,
                due.is_official,
                previous.security_key is not null
                and coalesce(eligibility.in_source_since <= previous_review_date, true) as is_current_member,
                if(is_current_member, failed_floors_if_held, failed_floors_if_new) as failed_floors
            from eligibility
            inner join due using (parent_id, review_date)
            left join previous using (parent_id, previous_review_date, security_key)
            where is_current_member or not eligibility.is_halted
        ),

        units as (
            select
                parent_id, review_date, selection_group, unit,
                max(rank_value) as rank_value,
                sum(market_value) as market_value,
                min(security_key) as first_key,
                bool_or(is_current_member) as is_held
            from candidates
            where failed_floors is null
            group by parent_id, review_date, selection_group, unit
        ),

        -- Ties, at ten significant digits, go to the larger market value and then to the smaller id.
        ranked as (
            select
                units.*,
                row_number() over (
                    peers order by
                        {{ significant('rank_value') }} desc nulls last,
                        {{ significant('market_value') }} desc,
                        first_key asc
                ) as rank,
                if(rules.target_coverage is null, 1, market_value / sum(market_value) over peers) as size,
                rules.target_count,
                rules.target_coverage,
                1 as target_fraction,
                rules.entry_limit,
                rules.exit_limit
            from units
            inner join rules using (parent_id)
            window peers as (partition by parent_id, review_date, selection_group)
        ),

        taken as (
            {{ three_rounds('ranked', 'parent_id, review_date, selection_group') }}
        )

        -- Beside an official review, the result is only for comparison.
        select
            candidates.parent_id,
            candidates.review_date,
            candidates.security_key,
            candidates.selection_group,
            candidates.is_current_member,
            candidates.failed_floors,
            taken.rank,
            taken.place,
            taken.target,
            taken.selected_by,
            taken.selected_by is not null and not candidates.is_official as is_carried,
            false as is_start
        from candidates
        left join taken
            on
                candidates.parent_id = taken.parent_id
                and candidates.review_date = taken.review_date
                and candidates.selection_group = taken.selection_group
                and if(candidates.failed_floors is null, candidates.unit, null) = taken.unit
    )
)

select * exclude (is_carried, is_start)
from selection
where not is_start
