-- These reach the release, so they count assets and name none, unless the user asks for that.
with

assets as (select * from {{ ref('stg_property_assets') }}),
valuations as (select * from {{ ref('stg_property_valuations') }}),
holdings as (select * from {{ ref('int_property_holdings') }}),
sales as (select * from {{ ref('int_property_sales') }}),
interpolations as (select * from {{ ref('int_property_interpolations') }}),
flows as (select * from {{ ref('int_property_flow_rows') }}),
spans as (select * from {{ ref('int_property_spans') }}),
warnings as (select * from {{ ref('int_property_warnings') }}),
indicators as (select * from {{ ref('property_indicators') }}),

not_held as (
    select valuations.asset_id, valuations.source_file, valuations.source_line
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
    min(not_held.source_file) as source_file,
    arg_min(not_held.source_line, (not_held.source_file, not_held.source_line)) as source_line,
    concat(
        count(*), ' of the valuations in ', assets.country,
        ' fall before a purchase or after a sale, and are ignored. ',
        'Check their dates, or add the missing purchase to property_transactions. The first is in ',
        arg_min({{ row_of('not_held', 'property_valuations') }}, (not_held.source_file, not_held.source_line)), '.'
    ) as message
from not_held
inner join assets using (asset_id)
group by assets.country

union all by name

select
    'warning' as severity,
    'property_not_interpolated' as check_name,
    'property_cash_flows' as table_name,
    arg_max(flows.source_file, (abs(flows.amount), flows.source_line)) as source_file,
    arg_max(flows.source_line, (abs(flows.amount), flows.source_line)) as source_line,
    concat(
        count(distinct holdings.holding_key), ' of the assets in ', holdings.country,
        ' have capital flows so large that interpolation gives a value of 0 or less. They are left out between those ',
        'valuations. Check the flows, or add a valuation in between. The largest is in ',
        arg_max({{ row_of('flows', 'property_cash_flows') }}, (abs(flows.amount), flows.source_line)), '.'
    ) as message
from interpolations
inner join holdings on interpolations.holding_key = holdings.holding_key
left join flows
    on
        interpolations.holding_key = flows.holding_key
        and flows.quarter - interpolations.quarter between 0 and 1
        and flows.direction <> 0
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
    min(assets.source_file) as source_file,
    arg_min(assets.source_line, (assets.source_file, assets.source_line)) as source_line,
    concat(
        count(*), ' of the assets in ', country,
        ' have no portfolio_id. They count as one contributor, so figures may be suppressed. Fill it in, starting at ',
        arg_min({{ row_of('assets', 'property_assets') }}, (assets.source_file, assets.source_line)), ' on.'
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
        ': it has no market sizes for the year before. Add them to property_market_sizes.'
    ) as message
from indicators
where suppression_reason = 'no_market_size' and indicator = 'standard_vbi'
group by market_id

union all by name

select 'warning' as severity, check_name, table_name, date, source_file, source_line, message
from warnings
where (asset_id is not null) = {{ var('property_findings_name_assets') }}
