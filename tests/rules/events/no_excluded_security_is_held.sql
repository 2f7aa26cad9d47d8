{{ config(meta={'scope': 'index'}) }}

-- But for the one close at which an official review lists it.
select holdings.*
from {{ ref('int_exclusions') }} as exclusions
inner join {{ ref('int_security_ids') }} as ids on exclusions.security_key = ids.security_key
inner join {{ ref('index_holdings') }} as holdings
    on exclusions.index_id = holdings.index_id and ids.security_id = holdings.security_id
anti join {{ ref('int_official_weights') }} as official
    on
        exclusions.index_id = official.index_id
        and exclusions.security_key = official.security_key
        and holdings.date = official.review_date
where {{ in_force('exclusions', 'holdings.date') }}
