with

marks as (select * from {{ ref('int_property_marks') }}),
flows as (select * from {{ ref('int_property_flow_outliers') }}),
holdings as (select * from {{ ref('int_property_holdings') }}),

outliers as (
    select
        *,
        if(figure = 'valuation', 'property_value_outlier', 'property_price_outlier') as check_name,
        if(figure = 'valuation', 'property_valuations', 'property_transactions') as table_name,
        case figure when 'purchase price' then 1 when 'sale price' then -1 else 0 end as direction,
        -- Only a quarter's last valuation counts.
        figure = 'valuation' and date = max(date) over (partition by holding_key, figure, quarter) as is_closing_value
    from marks
    semi join marks as odd on marks.holding_key = odd.holding_key and odd.is_outlier
    qualify is_outlier
    union all by name
    select
        *,
        case
            when figure = 'purchase price' then 'property_price_outlier'
            when fault = 'wrong_sign' then 'property_cash_flow_sign'
            else 'property_cash_flow_outlier'
        end as check_name,
        if(figure = 'purchase price', 'property_transactions', 'property_cash_flows') as table_name,
        false as is_closing_value
    from flows
)

select
    row_number() over (order by holding_key, outliers.date, outliers.figure) as outlier_key,
    holding_key,
    holdings.asset_id,
    holdings.country,
    outliers.* exclude (holding_key, is_outlier, fault)
from outliers
inner join holdings using (holding_key)
