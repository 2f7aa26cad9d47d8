select
    dividends.security_id,
    {{ on_business_day('dividends.ex_date') }} as ex_date,
    dividends.ex_date as stated_date,
    dividends.amount,
    coalesce(dividends.kind, 'regular') as kind,
    dividends.currency,
    if(dividends.kind = 'capital_repayment', 0, dividends.tax_rate) as tax_rate,
    dividends.payment,
    dividends.source_file,
    dividends.source_line
from {{ corrected(
    'dividends',
    under_first_id(input_table('dividends'), ref('stg_id_changes'), 'ex_date', are_events=true),
    ref('stg_correction_factors')
) }} as dividends
