-- Book, section 2.2.1 and appendix III: each member's descriptors on the data date.
--
--     value = the supplied figure if there is a recent one, or else the computed one
--
-- Each formula has a model of its own in this folder. Indexes with the same parent and dates share these rows.

-- depends_on: {{ ref('int_market_refusals') }}

with

wanted as (select distinct parent_id, review_date, data_date, descriptor from {{ ref('int_wanted_descriptors') }}),
universe as (select * from {{ ref('int_universe') }}),
computed as (select * from {{ ref('int_computed_descriptors') }}),
supplied as (select * from {{ ref('int_supplied_descriptors') }}),

gathered as (
    select
        wanted.parent_id,
        wanted.review_date,
        wanted.data_date,
        universe.security_key,
        wanted.descriptor,
        {{ finite('coalesce(supplied.value, computed.value)') }} as value
    from wanted
    inner join universe using (parent_id, review_date)
    left join supplied using (data_date, security_key, descriptor)
    left join computed
        on
            wanted.data_date = computed.data_date
            and universe.security_key = computed.security_key
            and wanted.descriptor = computed.descriptor
            and coalesce(wanted.parent_id = computed.parent_id, true)
),

-- Two descriptors depend on others, supplied ones included.
others as (
    select
        parent_id, review_date, data_date, security_key,
        max(value) filter (where descriptor = 'momentum_6m') as momentum_6m,
        max(value) filter (where descriptor = 'dividend_yield')
        / max(value) filter (where descriptor = 'earnings_yield' and value > 0) as payout_ratio
    from gathered
    where descriptor in ('momentum_6m', 'dividend_yield', 'earnings_yield')
    group by parent_id, review_date, data_date, security_key
)

select
    parent_id,
    review_date,
    data_date,
    security_key,
    gathered.descriptor,
    case
        when gathered.descriptor = 'momentum_12m' and others.momentum_6m is null then null
        when gathered.descriptor = 'payout_ratio' and {{ var('compute_descriptors') }}
            then coalesce(gathered.value, {{ finite('others.payout_ratio') }})
        else gathered.value
    end as value
from gathered
left join others using (parent_id, review_date, data_date, security_key)
