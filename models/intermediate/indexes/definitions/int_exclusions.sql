with

exclusions as (select * from {{ ref('stg_index_exclusions') }}),
securities as (select * from {{ ref('int_securities') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),

stated as (
    select
        exclusions.*,
        securities.security_key
    from exclusions
    inner join securities on exclusions.security_id = securities.security_id
)

-- An own row that ends when it starts lifts the inherited one, and excludes nothing.
select * from ({{ inherited('stated', 'lineage', ['security_key', 'start_date']) }})
where valid_from < valid_to
