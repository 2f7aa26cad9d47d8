{{ config(materialized='plain_view') }}

with

holdings as (select * from {{ ref('int_property_holdings') }}),
cash_flows as (select * from {{ ref('stg_property_cash_flows') }}),
deals as (select * from {{ ref('int_property_deals') }}),

amounts as (
    select
        holdings.holding_key,
        unnest(['capital expenditure', 'capital receipt', 'net income']) as figure,
        unnest([1, -1, 0]) as direction,
        flows.date,
        flows.quarter,
        unnest([flows.capital_expenditure, flows.capital_receipts, flows.net_income]) as amount,
        flows.source_file,
        flows.source_line
    from cash_flows as flows
    inner join holdings
        on
            flows.asset_id = holdings.asset_id
            and flows.quarter between holdings.purchase_quarter and holdings.sale_quarter
    where flows.quarter is distinct from holdings.next_purchase_quarter
)

select * from amounts
where amount <> 0
union all
-- A second purchase while the asset is held is expenditure.
select
    holdings.holding_key,
    'purchase price' as figure,
    1 as direction,
    deals.date,
    deals.quarter,
    deals.price as amount,
    deals.source_file,
    deals.source_line
from deals
inner join holdings using (asset_id, earlier_sales)
where deals.kind = 'purchase' and deals.date > holdings.held_from
