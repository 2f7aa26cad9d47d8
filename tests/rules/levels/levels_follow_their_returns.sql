{{ config(meta={'scope': 'index'}) }}

-- Every series has each business day from its base once, no negative level, and a return that matches its levels.
select
    levels.*,
    lag(date) over history as previous_date,
    lag(level) over history as previous_level
from {{ ref('index_levels') }} as levels
left join {{ ref('indexes') }} as indexes using (index_id)
window history as (partition by index_id, return_type, levels.currency order by date)
qualify
    not coalesce(level >= 0, false)
    or (date > indexes.base_date and previous_date <> {{ add_business_days('date', -1) }})
    or abs(previous_level * (1 + daily_return) - level) > 1e-9 * level
