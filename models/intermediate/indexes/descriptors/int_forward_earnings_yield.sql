-- Book, appendix III: the inverse of price to forward earnings.
--
--     forward earnings yield = forward eps / price

with

subjects as (select * from {{ ref('int_review_securities') }}),
estimates as (select * from {{ ref('stg_estimates') }}),
bases as (select * from {{ ref('int_share_bases') }}),
traits as (select * from {{ ref('int_security_traits') }}),
rates as (select * from {{ ref('int_currency_rates') }})

-- An estimate is in the currency, and on the share basis, of its own date.
select
    subjects.data_date,
    subjects.security_key,
    {{ convert(
        'estimates.forward_eps * (subjects.units_per_major / traits.units_per_major)',
        'traits.currency', 'rates.spot', 'subjects.currency', 'subjects.spot'
    ) }} * bases.reflected_basis / subjects.effective_basis / nullif(subjects.price, 0)
    / greatest(bases.reflected_rights / subjects.effective_rights, 1) as forward_earnings_yield
from subjects
asof inner join estimates
    on subjects.security_id = estimates.security_id and subjects.data_date >= estimates.stated_date
inner join bases on subjects.security_key = bases.security_key and {{ in_force('bases', 'estimates.date') }}
inner join traits on subjects.security_key = traits.security_key and {{ in_force('traits', 'estimates.date') }}
left join rates on traits.currency = rates.currency and subjects.data_date = rates.date
where estimates.date >= {{ months_before('subjects.data_date', var('estimate_fresh_months')) }}
