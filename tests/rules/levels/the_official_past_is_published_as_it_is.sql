{{ config(meta={'scope': 'index'}) }}

select index_id, date, concat(return_type, ' ', currency) as subject
from {{ ref('int_official_levels') }} as official
semi join {{ ref('indexes') }} using (index_id)
left join {{ ref('index_levels') }} as levels using (index_id, date, return_type, currency)
where levels.level is distinct from official.level

union all
select index_id, review_date, security_id
from (
    select *, weight / sum(weight) over (partition by index_id, review_date) as rescaled
    from {{ ref('int_official_weights') }}
    inner join {{ ref('int_security_ids') }} as ids using (security_key)
    anti join (
        select * from {{ ref('int_index_reviews') }}
        where is_lead_in
    ) using (index_id, review_date)
    where {{ in_force('ids', 'review_date') }}
) as official
left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
where not coalesce(abs(constituents.weight - official.rescaled) <= 1e-12, false)
