-- The sums behind the standard VBI are linear in each amount, so an error's part of them can be worked out alone.
with

outliers as (select *, amount - expected as error from {{ ref('int_property_outliers') }}),
valuations as (select * from {{ ref('int_property_valuations') }}),
quarters as (select * from {{ ref('int_property_quarters') }}),
holdings as (select * from {{ ref('int_property_holdings') }}),

-- An error reaches the values that are interpolated between the valuations around it.
reaches as (
    select
        outliers.outlier_key,
        max(valuations.quarter) filter (where valuations.quarter < outliers.quarter) as valued_before,
        min(valuations.quarter) filter (
            where valuations.quarter >= outliers.quarter + if(outliers.is_closing_value, 1, 0)
        ) as valued_after
    from outliers
    left join valuations using (holding_key)
    group by outliers.outlier_key
),

closing_errors as (
    select
        outlier_key,
        quarters.quarter,
        quarters.opening_value is not null or quarters.quarter = holdings.purchase_quarter as in_sample,
        if(quarters.quarter = outliers.quarter, outliers.error, 0) as own_error,
        outliers.direction * own_error as flow_error,
        if(outliers.figure = 'net income', own_error, 0) as income_error,
        outliers.error * coalesce(case
            when not outliers.is_closing_value
                then outliers.direction * (
                    if(quarters.quarter >= outliers.quarter, 1, 0)
                    - (quarters.quarter - reaches.valued_before) / (reaches.valued_after - reaches.valued_before)
                )
            when quarters.quarter = outliers.quarter then 1
            when quarters.quarter < outliers.quarter
                then (quarters.quarter - reaches.valued_before) / (outliers.quarter - reaches.valued_before)
            else (reaches.valued_after - quarters.quarter) / (reaches.valued_after - outliers.quarter)
        end, 0) as closing_error,
        if(outliers.direction = 1, own_error, 0) as expenditure_error
    from outliers
    inner join reaches using (outlier_key)
    inner join holdings on outliers.holding_key = holdings.holding_key
    inner join quarters
        on
            outliers.holding_key = quarters.holding_key
            and quarters.quarter >= coalesce(reaches.valued_before + 1, outliers.quarter)
            and quarters.quarter <= coalesce(reaches.valued_after, outliers.quarter + 1)
)

select
    outlier_key,
    quarter,
    closing_error - lag(closing_error, 1, 0) over history - flow_error as gain_error,
    lag(closing_error, 1, 0) over history + expenditure_error as base_error,
    income_error
from closing_errors
window history as (partition by outlier_key order by quarter)
qualify in_sample and (gain_error, base_error, income_error) <> (0, 0, 0)
