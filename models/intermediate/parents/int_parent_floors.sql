with

rules as (select * from {{ ref('int_parent_rules') }})

select
    parent_id,
    floor,
    case floor
        when 'min_traded_value' then 'traded_value_3m'
        when 'min_traded_ratio' then 'traded_ratio_12m'
        when 'min_trading_frequency' then 'trading_frequency_3m'
        when 'min_float_factor' then 'float_factor'
        when 'min_months_listed' then 'months_listed'
    end as descriptor,
    minimum,
    minimum * member_relief as member_minimum
from rules unpivot (minimum for floor in (columns('^min_')))
