with

subjects as (select * from {{ ref('int_review_securities') }}),
fundamentals as (select * from {{ ref('stg_fundamentals') }}),
traits as (select * from {{ ref('int_security_traits') }}),
bases as (select * from {{ ref('int_share_bases') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

reports as (
    select
        fundamentals.* exclude (security_id, currency, source_file, source_line),
        keys.security_key,
        currencies.major_currency as reporting_currency,
        currencies.units_per_major as reporting_units,
        bases.reflected_rights,
        bases.reflected_basis
    from fundamentals
    inner join (select distinct security_id, security_key from subjects) as keys using (security_id)
    inner join traits
        on keys.security_key = traits.security_key and {{ in_force('traits', 'fundamentals.available_date') }}
    inner join bases
        on keys.security_key = bases.security_key and {{ in_force('bases', 'fundamentals.available_date') }}
    inner join currencies on coalesce(fundamentals.currency, traits.quote_currency) = currencies.currency
),

-- Figures move to the security's currency at the data date's spot.
days as (
    select
        units.*,
        subjects.data_date,
        subjects.effective_rights,
        subjects.effective_basis,
        {{ months_before('subjects.data_date', var('fundamentals_fresh_months')) }} as fresh_from,
        {{ convert(
            'subjects.units_per_major / units.reporting_units',
            'units.reporting_currency', 'rates.spot', 'subjects.currency', 'subjects.spot'
        ) }} as to_quote_currency
    from subjects
    inner join (select distinct security_key, reporting_currency, reporting_units from reports) as units
        on subjects.security_key = units.security_key
    left join rates on units.reporting_currency = rates.currency and subjects.data_date = rates.date
),

-- A row is known once it is published. One that is no longer fresh counts only towards earnings variability.
known as (
    select
        *,
        period_end >= fresh_from as is_fresh,
        reflected_basis / greatest(reflected_rights / effective_rights, 1) / effective_basis as to_share_basis
    from reports
    inner join days using (security_key, reporting_currency, reporting_units)
    where data_date >= available_date and (is_fresh or (period_type = 'annual' and eps is not null))
)

-- Per-share figures move to the share basis of the data date.
select
    data_date,
    security_key,
    period_end,
    available_date,
    period_type,
    is_fresh,
    reporting_currency,
    to_quote_currency,
    eps * to_share_basis as eps,
    book_value_per_share * to_share_basis as book_value_per_share,
    operating_cash_flow,
    total_assets,
    book_equity,
    preferred_equity,
    long_term_debt,
    total_debt,
    revenue,
    gross_profit,
    operating_income,
    net_income,
    capital_expenditure,
    cash
from known
