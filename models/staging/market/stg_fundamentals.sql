select
    security_id,
    period_end,
    coalesce(available_date, period_end + {{ var('default_filing_lag_days') }}) as available_date,
    coalesce(stated.available_date, period_end) as stated_date,
    coalesce(period_type, 'annual') as period_type,
    currency,
    eps,
    book_value_per_share,
    operating_cash_flow,
    total_assets,
    book_equity,
    coalesce(preferred_equity, 0) as preferred_equity,
    long_term_debt,
    total_debt,
    revenue,
    gross_profit,
    operating_income,
    net_income,
    capital_expenditure,
    cash,
    source_file,
    source_line
from {{ corrected(
    'fundamentals',
    under_first_id(
        input_table('fundamentals'), ref('stg_id_changes'), 'coalesce(available_date, period_end)', 'period_end'
    ),
    ref('stg_correction_factors')
) }} as stated
