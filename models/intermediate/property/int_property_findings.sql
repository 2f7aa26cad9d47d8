-- These reach the release, so they count assets and never name one.
with

assets as (select * from {{ ref('stg_property_assets') }}),
valuations as (select * from {{ ref('stg_property_valuations') }}),
holdings as (select * from {{ ref('int_property_holdings') }}),
sales as (select * from {{ ref('int_property_sales') }}),
interpolations as (select * from {{ ref('int_property_interpolations') }}),
spans as (select * from {{ ref('int_property_spans') }}),
indicators as (select * from {{ ref('property_indicators') }}),

not_held as (
    select valuations.asset_id
    from valuations
    anti join holdings
        on
            valuations.asset_id = holdings.asset_id
            and valuations.quarter between holdings.purchase_quarter and holdings.sale_quarter
)

select
    'notice' as severity,
    'property_sales_dropped' as check_name,
    'property_transactions' as table_name,
    concat(
        count(*), ' of the sales in ', country, ' cannot be used for the TLI, ',
        if(
            drop_reason = 'no_valuation',
            'having no valuation of their own {{ var("property_valuation_lag_quarters") }} quarters before.',
            printf('being more than %g%% from their valuation.', 1e2 * {{ var('property_max_price_gap') }})
        )
    ) as message
from sales
where drop_reason is not null
group by country, drop_reason

union all by name

select
    'warning' as severity,
    'property_valued_while_not_held' as check_name,
    'property_valuations' as table_name,
    concat(
        count(*), ' of the valuations in ', assets.country, ' fall before a purchase or after a sale, and are ignored.'
    ) as message
from not_held
inner join assets using (asset_id)
group by assets.country

union all by name

select
    'warning' as severity,
    'property_not_interpolated' as check_name,
    'property_cash_flows' as table_name,
    concat(
        count(distinct holding_key), ' of the assets in ', holdings.country, ' have capital flows so large that ',
        'interpolation gives a value of 0 or less. They are left out between those valuations.'
    ) as message
from interpolations
inner join holdings using (holding_key)
where not interpolations.is_usable
group by holdings.country

union all by name

select
    'notice' as severity,
    'property_quarter_incomplete' as check_name,
    'property_valuations' as table_name,
    concat(
        country, ' has far fewer valuations than usual for the quarter to ', {{ quarter_end('last_quarter') }},
        ', so that quarter has only a standard VBI.'
    ) as message
from spans
where last_whole_quarter < last_quarter

union all by name

select
    'warning' as severity,
    'property_contributor_unknown' as check_name,
    'property_assets' as table_name,
    concat(
        count(*), ' of the assets in ', country,
        ' have no portfolio_id. They count as one contributor, which may get figures suppressed.'
    ) as message
from assets
where contributor = ''
group by country

union all by name

select
    'warning' as severity,
    'property_composite_has_no_size' as check_name,
    'property_market_sizes' as table_name,
    concat(
        market_id, ' has no figure for some quarters from ', min(quarter_end), ' to ', max(quarter_end),
        ': it has no market sizes for the year before.'
    ) as message
from indicators
where suppression_reason = 'no_market_size' and indicator = 'standard_vbi'
group by market_id
