with

securities as (select * from {{ ref('int_securities') }}),
changes as (select * from {{ ref('stg_id_changes') }})

select
    securities.security_key,
    coalesce(changes.security_id, securities.security_id) as security_id,
    coalesce(changes.valid_from, {{ beginning_of_time() }}) as valid_from,
    coalesce(changes.valid_to, {{ end_of_time() }}) as valid_to
from securities
left join changes on securities.security_id = changes.first_id
