with

adjustments as (select * from {{ ref('int_price_adjustments') }}),
dividends as (select * from {{ ref('int_dividends') }}),
tenders as (select * from {{ ref('int_tender_factors') }}),
bases as (select * from {{ ref('int_share_bases') }}),
listings as (select * from {{ ref('int_listings') }}),
closes as (select * from {{ ref('int_closes') }}),
traits as (select * from {{ ref('int_security_traits') }}),
taxes as (select * from {{ ref('stg_withholding_taxes') }}),

booked_taxes as (
    select security_key, stated_date, effective_date as date, close, tax from tenders
    union all
    select security_key, stated_date, result_date, result_close, result_tax from tenders
),

-- Tax on an offer is per share of its ex-date.
tender_taxes as (
    select
        booked_taxes.security_key,
        booked_taxes.date,
        booked_taxes.close,
        booked_taxes.tax * offered.reflected_basis / held.effective_basis as tender_tax
    from booked_taxes
    inner join bases as offered
        on
            booked_taxes.security_key = offered.security_key
            and {{ in_force('offered', 'booked_taxes.stated_date - 1') }}
    inner join bases as held
        on booked_taxes.security_key = held.security_key and {{ in_force('held', 'booked_taxes.date - 1') }}
    where booked_taxes.tax <> 0
),

items as (
    select security_key, date, close, share_paf, distribution from adjustments
    union all by name
    select security_key, effective_date as date, close, amount as dividend, adjusts_price, tax_rate from dividends
    where effective_date is not null
    union all by name
    select * from tender_taxes
    union all by name
    select closes.security_key, closes.date, closes.close, listings.conversion
    from closes
    inner join listings on closes.security_key = listings.security_key and closes.date = listings.valid_from
    where listings.conversion <> 1
),

days as (
    select
        security_key,
        date,
        close,
        coalesce(product(share_paf), 1) as share_paf,
        coalesce(product(conversion), 1) as conversion,
        coalesce(sum(distribution), 0) as distribution,
        coalesce(sum(dividend) filter (where not adjusts_price), 0) as cash_dividend,
        -- A dividend's own tax rate comes before that of the security's tax country.
        coalesce(sum(dividend * tax_rate), 0) as tax_at_own_rate,
        coalesce(sum(dividend) filter (where tax_rate is null), 0) as taxed_by_country,
        coalesce(sum(tender_tax), 0) as tender_tax
    from items
    group by security_key, date, close
)

-- On the day that a listing changes currency, all is put in the currency of the day before.
select
    days.security_key,
    days.date,
    days.close,
    days.share_paf,
    days.conversion,
    days.conversion * (days.share_paf + coalesce({{ divide('days.distribution', 'days.close') }}, 0)) as paf,
    -- close * (paf - 1), which stays defined at a close of 0.
    days.close * (days.conversion * days.share_paf - 1) + days.conversion * days.distribution as adjustment,
    days.conversion * days.cash_dividend as cash_dividend,
    days.conversion * (days.tax_at_own_rate + days.taxed_by_country * coalesce(taxes.rate, 0) + days.tender_tax) as tax,
    case when days.taxed_by_country > 0 and taxes.rate is null then traits.tax_country end as country_without_tax_rate
from days
inner join traits on days.security_key = traits.security_key and {{ in_force('traits', 'days.date') }}
left join taxes on traits.tax_country = taxes.country and {{ in_force('taxes', 'days.date') }}
