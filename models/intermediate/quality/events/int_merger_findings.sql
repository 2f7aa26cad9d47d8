with

events as (select * from {{ ref('stg_corporate_events') }}),
securities as (select * from {{ ref('int_securities') }}),
prices as not materialized (select * from {{ ref('int_daily_prices') }}),
closes as (select * from {{ ref('int_closes') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
listings as (select * from {{ ref('int_listings') }}),
bases as (select * from {{ ref('int_share_bases') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

exits as materialized (
    select
        events.*,
        targets.security_key,
        acquirers.security_key as acquirer_key,
        first_closes.first_close_date >= events.ex_date - 3 as is_into_new_id,
        {{ row_of('events', 'corporate_events') }} as place
    from events
    inner join securities as targets on events.security_id = targets.security_id and events.ex_date = targets.exit_date
    left join securities as acquirers on events.related_security_id = acquirers.security_id
    left join first_closes on acquirers.security_key = first_closes.security_key
    where events.is_exit
),

last_closes as materialized (
    select * from closes
    semi join exits on closes.security_key = exits.security_key and closes.date = exits.ex_date
),

-- The terms are per share of that day, and an old close may be from before a split.
last_prices as (
    select
        prices.* replace (prices.price * (bases.effective_basis / bases.reflected_basis) as price),
        listings.currency,
        listings.units_per_major,
        rates.spot
    from prices
    semi join
        (select unnest([security_key, acquirer_key]) as security_key, ex_date as date from exits)
        using (security_key, date)
    inner join listings on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
    inner join bases on prices.security_key = bases.security_key and {{ in_force('bases', 'prices.date') }}
    left join rates on listings.currency = rates.currency and prices.date = rates.date
),

valued as (
    select
        exits.*,
        own.price as last_price,
        own.close_date,
        closes.previous_close,
        coalesce(exits.cash, 0) + if(exits.ratio is null, 0, {{ convert(
            'exits.ratio * theirs.price * own.units_per_major / theirs.units_per_major',
            'theirs.currency', 'theirs.spot', 'own.currency', 'own.spot'
        ) }}) as paid,
        {{ divide('paid', 'own.price') }} as paid_over_price
    from exits
    inner join last_prices as own on exits.security_key = own.security_key and exits.ex_date = own.date
    left join last_prices as theirs on exits.acquirer_key = theirs.security_key and exits.ex_date = theirs.date
    left join last_closes as closes on exits.security_key = closes.security_key and exits.ex_date = closes.date
),

judged as (
    select
        *,
        case
            when event_type = 'merger' and is_into_new_id and coalesce(cash, 0) = 0
                then 'merger_into_new_id'
            when close_date < ex_date and ratio is not null and abs(paid_over_price - 1) > 0.02 then 'merger_after_halt'
            -- Where cash is blank, whatever the shares do not make up is taken to be cash.
            when
                event_type = 'merger' and coalesce(ratio, cash) is not null
                and paid_over_price not between if(cash is null, 0.05, 0.8) and 1.25
                then 'merger_terms_far_from_price'
            when paid_over_price < 0.7 and cash is null and abs(paid_over_price / pow(ratio, 2) - 1) < 0.02
                then 'merger_terms_far_from_price'
            when last_price / nullif(previous_close, 0) not between if(event_type = 'merger', 0.5, 0) and 2.5
                then 'exit_price_far_from_close'
            when last_price between 0.008 * previous_close and 0.012 * previous_close then 'exit_price_far_from_close'
        end as check_name
    from valued
)

select
    'warning' as severity,
    check_name,
    'corporate_events' as table_name,
    security_id,
    ex_date as date,
    concat(security_id, case check_name
        when 'merger_into_new_id'
            then concat(
                ' merges into ', related_security_id, ', which starts trading only then (', place, '). Its weight ',
                'leaves the index. If only its ticker or id changed, write the event as an id_change',
                if(ratio <> 1, ' and a split.', '.')
            )
        when 'merger_after_halt'
            then printf(
                ' leaves at its old close of %g, from %s, although the shares that it gets are worth %g (%s). ',
                last_price, cast(close_date as varchar), paid, place
            ) || 'Fill in the merger''s cash, with 0 if it pays none, or give it a price.'
        when 'merger_terms_far_from_price'
            then
                printf(' closes at %g, but its merger pays %g (%s). ', last_price, paid, place)
                || 'The ratio may be upside down, or the cash in another unit. Check them.'
        else printf(
            ' leaves at %g, after a close of %g (%s). Check the price and its unit.', last_price, previous_close, place
        )
    end) as message
from judged
where check_name is not null
