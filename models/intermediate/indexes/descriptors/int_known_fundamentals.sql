with

subjects as (select * from {{ ref('int_review_securities') }}),
fundamentals as (select * from {{ ref('stg_fundamentals') }}),
traits as (select * from {{ ref('int_security_traits') }}),
bases as (select * from {{ ref('int_share_bases') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- A row is known once it is published. One that is no longer fresh counts only towards earnings variability.
known as (
    select
        subjects.*,
        fundamentals.* exclude (security_id, currency, source_file, source_line),
        coalesce(fundamentals.currency, traits.quote_currency) as reporting_unit,
        fundamentals.period_end >= {{ months_before('subjects.data_date', var('fundamentals_fresh_months')) }}
            as is_fresh
    from subjects
    inner join fundamentals
        on subjects.security_id = fundamentals.security_id and subjects.data_date >= fundamentals.available_date
    inner join traits
        on subjects.security_key = traits.security_key and {{ in_force('traits', 'fundamentals.available_date') }}
    where is_fresh or (fundamentals.period_type = 'annual' and fundamentals.eps is not null)
),

-- Per-share figures move to the share basis of the data date, and to the security's currency at that day's spot.
factors as (
    select
        known.*,
        currencies.major_currency as reporting_currency,
        {{ convert(
            'known.units_per_major / currencies.units_per_major',
            'currencies.major_currency', 'rates.spot', 'known.currency', 'known.spot'
        ) }} as to_quote_currency,
        greatest(bases.reflected_rights / known.effective_rights, 1) as later_rights,
        bases.reflected_basis / later_rights / known.effective_basis as to_share_basis
    from known
    inner join bases on known.security_key = bases.security_key and {{ in_force('bases', 'known.available_date') }}
    inner join currencies on known.reporting_unit = currencies.currency
    left join rates on currencies.major_currency = rates.currency and known.data_date = rates.date
)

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
    total_debt
from factors
