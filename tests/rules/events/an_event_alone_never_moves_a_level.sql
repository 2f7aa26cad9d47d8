{{ config(meta={'scope': 'index'}) }}

-- What an index holds after an event, plus any cash that it pays, is worth what the level counted:
-- the old shares at the close times the PAF. So the event neither makes nor loses value.
with

factors as (
    select
        security_id,
        date,
        product(if(event_type = 'split', paf, 1)) as split_paf,
        product(if(event_type = 'rights_issue', paf, 1)) as rights_paf,
        sum(if(event_type = 'spin_off', paf - 1, 0)) as spun_off_part
    from {{ ref('price_adjustments') }}
    group by security_id, date
),

-- Three or more of them on one day can give any factor.
crowded as (
    select ids.security_id, share_events.effective_date
    from {{ ref('int_share_events') }} as share_events
    inner join {{ ref('int_security_ids') }} as ids using (security_key)
    group by ids.security_id, share_events.effective_date
    having count(*) > 2
),

events as (
    select
        *,
        count(*) over (partition by index_id, date, security_id) as causes
    from {{ ref('index_events') }}
    where (index_id, date) not in (select (reviews.index_id, reviews.review_date) from {{ ref('reviews') }} as reviews)
),

-- Securities whose shares changed that day for no other cause than their own adjustments.
adjusted as (
    select index_id, date, security_id
    from events
    group by index_id, date, security_id
    having
        not bool_or(cause in ('spun_off', 'acquisition', 'merger', 'delisting', 'parent_deletion', 'exclusion'))
        and (security_id, date) not in (
            select (ids.security_id, ids.valid_from) from {{ ref('int_security_ids') }} as ids
        )
        and not bool_or(cause = 'id_change')
),

shares as (
    select
        adjusted.* exclude (day),
        sum(holdings.index_shares) filter (where holdings.date < adjusted.date) as shares_before,
        sum(holdings.index_shares) filter (where holdings.date = adjusted.date) as shares_after
    from (select *, unnest([date, {{ add_business_days('date', -1) }}]) as day from adjusted) as adjusted
    inner join {{ ref('index_holdings') }} as holdings
        on
            adjusted.index_id = holdings.index_id
            and adjusted.security_id = holdings.security_id
            and adjusted.day = holdings.date
    group by all
),

-- A new security that came from one source, and stayed, is worth what the source's PAF added.
spin_offs as (
    select
        sources.index_id,
        sources.date,
        sources.security_id,
        sum(children.weight_after) as children_weight,
        max(sources.weight_after) * max(sources.shares_before / sources.shares_after) as source_weight
    from events as sources
    inner join adjusted using (index_id, date, security_id)
    inner join events as children
        on
            sources.index_id = children.index_id
            and sources.date = children.date
            and sources.related_security_id = children.security_id
    where sources.cause = 'spin_off' and sources.shares_after > 0
    group by sources.index_id, sources.date, sources.security_id
    having bool_and(children.causes = 1 and children.shares_before = 0)
)

select index_id, date, security_id, 'index shares do not follow the PAF' as problem
from shares
left join factors using (security_id, date)
-- Rights with a split's own ex-date add to it, and with another they multiply it. 
where
    not coalesce(
        shares_after between shares_before * least(split_paf * rights_paf, split_paf + rights_paf - 1) * (1 - 1e-9)
        and shares_before * greatest(split_paf * rights_paf, split_paf + rights_paf - 1) * (1 + 1e-9)
        or ((security_id, date) in (from crowded)),
        false
    )
union all
select index_id, date, security_id, 'the spun-off shares are not worth the PAF' as problem
from spin_offs
inner join factors using (security_id, date)
where abs(spin_offs.children_weight - spin_offs.source_weight * factors.spun_off_part) > 1e-10
