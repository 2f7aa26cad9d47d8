{{ config(meta={'scope': 'index'}) }}

with

weights as (
    select
        index_id,
        review_date,
        members.country,
        members.gics_sector,
        coalesce(sum(constituents.capped_weight), 0) as own,
        sum(members.parent_weight) as parent
    from {{ ref('reviews') }}
    inner join {{ ref('int_index_reviews') }} as reviews using (index_id, review_date)
    inner join {{ ref('int_members') }} as members using (members_key)
    left join {{ ref('review_constituents') }} as constituents using (index_id, review_date, security_id)
    where reviews.method = 'min_vol' and not reviews.is_official
    group by grouping sets ((index_id, review_date, members.country), (index_id, review_date, members.gics_sector))
)

select weights.*
from weights
inner join {{ ref('int_min_vol_limits') }} as limits using (index_id)
where
    case
        when weights.gics_sector is not null then abs(own - parent) - limits.sector_band
        when {{ exact('parent') }} >= limits.large_country_weight then abs(own - parent) - limits.country_band
        else own - parent * limits.small_country_multiple
    end > 1e-8
