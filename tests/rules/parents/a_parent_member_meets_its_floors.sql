-- Each security that the rules selected meets every floor, with the relief of a current member, or is a halted member.
with

selected as (
    select reviews.*, rules.* exclude (parent_id), if(reviews.is_current_member, rules.member_relief, 1) as part
    from {{ ref('parent_reviews') }} as reviews
    inner join {{ ref('parent_definitions') }} as rules using (parent_id)
    where reviews.is_selected and not reviews.is_official and not (reviews.is_halted and reviews.is_current_member)
)

select parent_id, review_date, security_id
from selected
where
    is_halted
    or not list_contains(string_split(coalesce(countries, country), ' '), country)
    {%- for floor, figure in {
        'min_traded_value': 'traded_value_3m', 'min_traded_ratio': 'traded_ratio_12m',
        'min_trading_frequency': 'trading_frequency_3m', 'min_float_factor': 'float_factor',
        'min_months_listed': 'months_listed',
    }.items() %}
    or not coalesce({{ exact(figure ~ ' - part * ' ~ floor) }} >= 0, {{ floor }} is null)
    {%- endfor %}
