with

adjustments as (select * from {{ ref('int_price_adjustments') }}),
dividends as (select * from {{ ref('int_dividends') }}),
tenders as (select * from {{ ref('int_tender_factors') }}),
bases as (select * from {{ ref('int_share_bases') }}),
traits as (select * from {{ ref('int_security_traits') }}),
taxes as (select * from {{ ref('stg_withholding_taxes') }}),

-- Tax on the results of an offer follows any split since its ex-date.
result_taxes as (
    select
        tenders.security_key,
        tenders.result_date as date,
        tenders.result_close as close,
        tenders.result_tax * offered.effective_basis / held.effective_basis as tender_tax
    from tenders
    inner join bases as offered
        on tenders.security_key = offered.security_key and {{ in_force('offered', 'tenders.effective_date - 1') }}
    inner join bases as held
        on tenders.security_key = held.security_key and {{ in_force('held', 'tenders.result_date - 1') }}
    where tenders.result_tax <> 0
),

items as (
    select security_key, date, close, share_paf, distribution from adjustments
    union all by name
    select security_key, effective_date as date, close, amount as dividend, is_large from dividends
    where effective_date is not null
    union all by name
    select security_key, effective_date as date, close, tax as tender_tax from tenders
    where tax <> 0
    union all by name
    select * from result_taxes
),

days as (
    select
        security_key,
        date,
        close,
        coalesce(product(share_paf), 1) as share_paf,
        coalesce(sum(distribution), 0) as distribution,
        coalesce(sum(dividend) filter (where not is_large), 0) as cash_dividend,
        coalesce(sum(dividend), 0) as taxable_dividend,
        coalesce(sum(tender_tax), 0) as tender_tax
    from items
    group by security_key, date, close
)

select
    days.security_key,
    days.date,
    days.close,
    days.share_paf,
    days.share_paf + coalesce({{ divide('days.distribution', 'days.close') }}, 0) as paf,
    -- close * (paf - 1), which stays defined at a close of 0.
    days.close * (days.share_paf - 1) + days.distribution as adjustment,
    days.cash_dividend,
    days.taxable_dividend * coalesce(taxes.rate, 0) + days.tender_tax as tax,
    case when days.taxable_dividend > 0 and taxes.rate is null then traits.country end as country_without_tax_rate
from days
inner join traits on days.security_key = traits.security_key and {{ in_force('traits', 'days.date') }}
left join taxes on traits.country = taxes.country
