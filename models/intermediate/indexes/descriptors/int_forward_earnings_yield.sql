with

subjects as (select * from {{ ref('int_review_securities') }}),
estimates as (select * from {{ ref('stg_estimates') }}),
bases as (select * from {{ ref('int_share_bases') }})

select
    subjects.data_date,
    subjects.security_key,
    {{ divide('estimates.forward_eps * bases.reflected_basis / subjects.effective_basis', 'subjects.price') }}
    / greatest(bases.reflected_rights / subjects.effective_rights, 1) as forward_earnings_yield
from subjects
asof inner join estimates
    on subjects.security_id = estimates.security_id and subjects.data_date >= estimates.stated_date
inner join bases on subjects.security_key = bases.security_key and {{ in_force('bases', 'estimates.date') }}
where estimates.date >= {{ months_before('subjects.data_date', var('estimate_fresh_months')) }}
