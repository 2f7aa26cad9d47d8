{{ config(meta={'scope': 'index'}) }}

with

positions as (select * from {{ ref('int_parent_positions') }}),

deletions as (
    select parent_id, security_key, valid_to as date from positions
    except
    select parent_id, security_key, valid_from as date from positions
)

select holdings.*
from deletions
inner join {{ ref('int_security_ids') }} as securities on deletions.security_key = securities.security_key
inner join {{ ref('indexes') }} as indexes on deletions.parent_id = indexes.parent_id and indexes.method <> 'given'
inner join {{ ref('index_holdings') }} as holdings
    on
        indexes.index_id = holdings.index_id
        and securities.security_id = holdings.security_id
        and deletions.date = holdings.date
-- An official review of that day comes after the deletion, and may list the security all the same.
anti join {{ ref('int_official_weights') }} as official
    on
        indexes.index_id = official.index_id
        and deletions.security_key = official.security_key
        and deletions.date = official.review_date
