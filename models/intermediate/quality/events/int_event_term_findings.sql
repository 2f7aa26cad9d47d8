with

moves as (select * from {{ ref('int_price_moves') }}),
days as (select * from {{ ref('int_daily_adjustments') }}),
events as (select * from {{ ref('int_share_events') }}),
tenders as (select * from {{ ref('int_tender_terms') }}),
securities as (select * from {{ ref('int_securities') }}),

adjustments as (
    select security_key, date, event_type, paf from {{ ref('int_price_adjustments') }}
    union all
    select security_key, date, 'dividend', null from days
    -- A larger one has a finding of its own.
    where cash_dividend between 0.05 * close and {{ var('highest_plausible_yield') }} * close
),

-- Events with terms, beside splits, and the part of the holder's wealth that they say has left the price.
claims as (
    select
        moves.*,
        string_agg(
            distinct replace(adjustments.event_type, '_', ' '),
            ' and ' order by replace(adjustments.event_type, '_', ' ')
        )
            as kinds,
        max((days.paf + days.cash_dividend / days.close) / days.conversion)
        / product(if(adjustments.event_type = 'split', adjustments.paf, 1)) as claimed
    from moves
    inner join adjustments using (security_key, date)
    inner join days using (security_key, date)
    where moves.close > 0
    group by all
    having bool_or(adjustments.event_type not in ('split', 'tender_offer', 'tender_offer_result'))
)

select
    'warning' as severity,
    'event_not_in_prices' as check_name,
    if(regexp_matches(kinds, 'split|rights|spin'), 'corporate_events', 'dividends') as table_name,
    security_id,
    date,
    printf(
        '%s goes from %g to %g on %s. With its %s, holders %s %.0f%% that day. ', security_id, previous_close, close,
        cast(date as varchar), kinds, if(move > 1, 'gain', 'lose'), 100 * abs(move - 1)
    ) || 'Check the terms, their unit and the date, and whether the prices are already adjusted.' as message
from claims
-- The price fell by less than half of what the terms say, by nothing beyond a split's part, or by far more.
where
    (claimed > 1.1 and move > greatest(sqrt(claimed), 1.1))
    or (claimed > 1.05 and kinds like '%split%' and abs(move / claimed - 1) < 0.015)
    or (move < 0.8 and kinds <> 'dividend')

union all by name

select
    'warning' as severity,
    if(events.rights_price > events.close, 'rights_above_market', 'event_not_in_prices') as check_name,
    'corporate_events' as table_name,
    securities.security_id,
    events.effective_date as date,
    printf(
        '%s has a rights issue at %g on a close of %g (%s), so %s. ', securities.security_id,
        events.rights_price, events.close, {{ row_of('events', 'corporate_events') }},
        if(events.rights_price > events.close, 'the rights have no value', 'the new shares are almost free')
    ) || 'Check that the price is in the units of the closes.' as message
from events
inner join securities on events.security_key = securities.security_key
where
    events.event_type = 'rights_issue' and events.rights_price > 0
    and events.rights_price not between 0.015 * events.close and 1.5 * events.close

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

union all by name

select
    'warning' as severity,
    'spin_off_delayed' as check_name,
    'corporate_events' as table_name,
    securities.security_id,
    spin_offs.effective_date as date,
    concat(
        securities.security_id, ' has no close from its spin-off (', {{ row_of('spin_offs', 'corporate_events') }},
        ') until ', spin_offs.effective_date, ', so the index misses what the new shares were paid on ',
        adjustments.date, '. Give it a close on the ex-date.'
    ) as message
from {{ ref('int_spin_offs') }} as spin_offs
inner join securities on spin_offs.security_key = securities.security_key
inner join adjustments
    on
        spin_offs.child_key = adjustments.security_key
        and adjustments.date between {{ on_business_day('spin_offs.stated_date') }} + 1 and spin_offs.effective_date
where adjustments.event_type <> 'split'
