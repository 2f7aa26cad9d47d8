{{ config(meta={'scope': 'index'}) }}

with

holdings as not materialized (select * from {{ ref('index_holdings') }}),

-- Index shares are constant for long stretches, so only the first day of each can be an entry,
-- or any day of one that has a gap.
stretches as (
    select
        index_id,
        security_id,
        index_shares,
        min(date) as first_date,
        max(date) as last_date,
        count(*) <= {{ business_days_between('first_date', 'last_date') }} as has_gap
    from holdings
    group by index_id, security_id, index_shares
),

candidates as (
    select index_id, security_id, first_date as date from stretches
    union distinct
    select holdings.index_id, holdings.security_id, holdings.date
    from holdings
    inner join stretches using (index_id, security_id, index_shares)
    where stretches.has_gap
),

entries as (
    select candidates.*
    from candidates
    anti join holdings
        on
            candidates.index_id = holdings.index_id
            and candidates.security_id = holdings.security_id
            and {{ add_business_days('candidates.date', -1) }} = holdings.date
),

spin_offs as (
    select
        securities.security_id,
        spin_offs.effective_date as date
    from {{ ref('int_spin_offs') }} as spin_offs
    inner join {{ ref('int_security_ids') }} as securities on spin_offs.child_key = securities.security_key
    union all
    -- A new id is no new holding.
    select security_id, valid_from from {{ ref('int_security_ids') }}
)

select entries.*
from entries
anti join spin_offs on entries.security_id = spin_offs.security_id and entries.date = spin_offs.date
anti join {{ ref('review_constituents') }} as constituents
    on
        entries.index_id = constituents.index_id
        and entries.security_id = constituents.security_id
        and entries.date = constituents.review_date
