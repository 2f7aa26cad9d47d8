with

securities as (select distinct security_id from {{ ref('stg_securities') }}),
events as (select * from {{ ref('stg_corporate_events') }}),

-- A merger or delisting is final: the first one counts.
exits as (
    select
        security_id,
        min(ex_date) as exit_date
    from events
    where is_exit
    group by security_id
)

select
    -- Keys sort as the ids do, so a tie broken by key is broken by id.
    cast(row_number() over (order by securities.security_id) as integer) as security_key,
    securities.security_id,
    coalesce(exits.exit_date, {{ end_of_time() }}) as exit_date
from securities
left join exits on securities.security_id = exits.security_id
