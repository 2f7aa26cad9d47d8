select
    asset_id,
    date,
    {{ quarter_number('date') }} as quarter,
    coalesce(capital_expenditure, 0) as capital_expenditure,
    coalesce(capital_receipts, 0) as capital_receipts,
    coalesce(net_income, 0) as net_income,
    coalesce(source_file, 'property_cash_flows') as source_file,
    source_line
from {{ input_table('property_cash_flows') }}
