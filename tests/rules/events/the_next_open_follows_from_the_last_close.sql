{{ config(meta={'scope': 'index'}) }}

-- An index opens with what it held after the last close. Only splits, rights issues and spin-offs change its shares,
-- and a holding loses value only by what it hands out. The weights follow from the shares and prices.
with

span as (select * from {{ ref('int_market_span') }}),

events as (
    select * from {{ ref('index_coming_events') }}
    where date = (select {{ add_business_days('span.last_date', 1) }} from span)
),

terms as (
    select
        index_id,
        security_id,
        max(related_security_id) filter (where event_type = 'id_change') as new_id,
        product(ratio) filter (where event_type = 'split') as split,
        bool_or(event_type = 'rights_issue') as has_rights,
        bool_or(event_type in ('spin_off', 'special_dividend', 'capital_repayment')) as hands_out
    from events
    group by index_id, security_id
),

closing as (
    select
        index_id,
        coalesce(terms.new_id, security_id) as security_id,
        holdings.index_shares * coalesce(terms.split, 1) as split_shares,
        holdings.index_shares * holdings.price as value,
        coalesce(terms.has_rights, false) as has_rights,
        coalesce(terms.hands_out, false) as hands_out
    from {{ ref('index_holdings') }} as holdings
    left join terms using (index_id, security_id)
    where holdings.date = (select span.last_date from span)
),

children as (
    select distinct index_id, related_security_id as security_id, true as is_spun_off from events
    where event_type = 'spin_off'
),

opening as (
    select
        *,
        index_shares * price as value,
        coalesce(value / fx_rate / nullif(sum(value / fx_rate) over (partition by index_id), 0), 0) as due_weight
    from {{ ref('index_open_holdings') }}
)

select
    index_id,
    security_id,
    case
        when opening.index_shares is null then 'it is missing at the open'
        when {{ differ('opening.weight', 'opening.due_weight') }} then 'its weight does not follow from its value'
        when children.is_spun_off then null
        when closing.value is null then 'it was neither held nor spun off'
        when opening.index_shares < closing.split_shares * (1 - 1e-10) then 'it has too few shares'
        when opening.index_shares > closing.split_shares * (1 + 1e-10) and not closing.has_rights
            then 'it has too many shares'
        when opening.value > closing.value * (1 + 1e-10) then 'it gains value'
        when opening.value < closing.value * (1 - 1e-10) and not closing.hands_out then 'it loses value'
    end as problem
from closing
full join children using (index_id, security_id)
full join opening using (index_id, security_id)
where problem is not null
