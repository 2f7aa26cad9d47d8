with

shares as (select * from {{ ref('stg_shares') }}),
securities as (select * from {{ ref('int_securities') }}),
bases as (select * from {{ ref('int_share_bases') }}),

latest as (
    select *
    from shares
    qualify row_number() over (partition by security_id, date order by stated_date desc) = 1
),

-- A count already reflects every split with an ex-date up to its own date.
counts as (
    select
        securities.security_key,
        latest.date as valid_from,
        {{ until_next('latest.date', 'securities.security_key') }} as valid_to,
        latest.shares,
        latest.float_factor,
        bases.reflected_splits
    from latest
    inner join securities on latest.security_id = securities.security_id
    inner join bases on securities.security_key = bases.security_key and {{ in_force('bases', 'latest.date') }}
),

-- It is moved to the splits that have taken effect on each day.
moved as (
    select
        counts.security_key,
        greatest(counts.valid_from, bases.valid_from) as valid_from,
        least(counts.valid_to, bases.valid_to) as valid_to,
        counts.shares * (bases.effective_splits / counts.reflected_splits) as shares,
        counts.float_factor,
        bases.effective_splits
    from counts
    inner join bases on counts.security_key = bases.security_key and {{ overlap('counts', 'bases') }}
)

select
    security_key,
    valid_from,
    valid_to,
    shares,
    float_factor,
    nullif(shares * float_factor, 0) as float_shares,
    effective_splits
from moved
