with

moves as (select * from {{ ref('int_price_moves') }}),
adjustments as (select * from {{ ref('int_price_adjustments') }}),
days as (select * from {{ ref('int_daily_adjustments') }}),
events as (select * from {{ ref('int_share_events') }}),
tenders as (select * from {{ ref('int_tender_terms') }}),
securities as (select * from {{ ref('int_securities') }}),

-- Events with terms, beside splits, and the part of the holder's wealth that they say has left the price.
claims as (
    select
        moves.*,
        string_agg(
            distinct replace(adjustments.event_type, '_', ' '),
            ' and ' order by replace(adjustments.event_type, '_', ' ')
        )
            as kinds,
        max(days.paf / days.conversion) / product(if(adjustments.event_type = 'split', adjustments.paf, 1)) as claimed
    from moves
    inner join adjustments using (security_key, date)
    inner join days using (security_key, date)
    where moves.close > 0
    group by all
    having bool_or(adjustments.event_type in ('rights_issue', 'spin_off', 'special_dividend'))
)

select
    'warning' as severity,
    'event_not_in_prices' as check_name,
    'corporate_events' as table_name,
    security_id,
    date,
    printf(
        '%s goes from %g to %g on %s. With its %s, holders %s %.0f%% that day. ', security_id, previous_close, close,
        cast(date as varchar), kinds, if(move > 1, 'gain', 'lose'), 100 * abs(move - 1)
    ) || 'The terms, their unit or the date may be wrong, or the prices already adjusted. Check them.' as message
from claims
-- The price fell by less than half of what the terms say, or by far more.
where (claimed > 1.1 and move > greatest(sqrt(claimed), 1.1)) or move < 0.8

union all by name

select
    'warning' as severity,
    'rights_above_market' as check_name,
    'corporate_events' as table_name,
    securities.security_id,
    events.effective_date as date,
    printf(
        '%s has a rights issue at %g on a close of %g (%s), so it counts for nothing. ', securities.security_id,
        events.rights_price, events.close, {{ row_of('events', 'corporate_events') }}
    ) || 'Check that the price is in the units of the closes.' as message
from events
inner join securities on events.security_key = securities.security_key
where events.event_type = 'rights_issue' and events.rights_price > 1.5 * events.close

union all by name

select
    'warning' as severity,
    'offer_far_from_price' as check_name,
    'tender_offers' as table_name,
    securities.security_id,
    tenders.effective_date as date,
    concat(
        securities.security_id, ' has a tender offer at ', {{ as_multiple('(1 + tenders.premium)') }}, ' its price (',
        {{ row_of('tenders', 'tender_offers') }}, '). Check the offer''s currency and unit.'
    ) as message
from tenders
inner join securities on tenders.security_key = securities.security_key
where tenders.premium not between -0.5 and 1.5
