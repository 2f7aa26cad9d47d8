with

stated as (select * from {{ ref('stg_parent_constituents') }}),
securities as (select * from {{ ref('int_securities') }}),

listed as (
    select stated.parent_id, securities.security_key, stated.start_date as valid_from, stated.end_date as valid_to
    from stated
    inner join securities using (security_id)
)

{{ unbroken_spells('listed') }}
