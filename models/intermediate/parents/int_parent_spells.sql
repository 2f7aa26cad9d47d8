-- Every parent's list, supplied or built by rule.
--
--     a built parent's members on a day = its own selection, less the selection of its less_parent_id
--
-- So mid caps are the largest 85% less the largest 70%, and the two never overlap.

with

supplied as (select * from {{ ref('int_supplied_spells') }}),
rules as (select * from {{ ref('int_parent_rules') }}),
selected as (select * from {{ ref('int_parent_selected') }}),

taken_away as (
    select rules.parent_id, selected.security_key, selected.valid_from, selected.valid_to
    from rules
    inner join selected on rules.less_parent_id = selected.parent_id
),

-- Membership can change only on a day on which one of the two selections does.
changes as (
    select distinct parent_id, security_key, unnest([valid_from, valid_to]) as date
    from (
        select * from selected
        union all
        select * from taken_away
    )
),

periods as (
    select parent_id, security_key, date as valid_from, {{ until_next('date', 'parent_id, security_key') }} as valid_to
    from changes
),

built as (
    select periods.*
    from periods
    semi join selected
        on
            periods.parent_id = selected.parent_id
            and periods.security_key = selected.security_key
            and {{ in_force('selected', 'periods.valid_from') }}
    anti join taken_away
        on
            periods.parent_id = taken_away.parent_id
            and periods.security_key = taken_away.security_key
            and {{ in_force('taken_away', 'periods.valid_from') }}
)

select * from supplied
union all
{{ unbroken_spells('built') }}
