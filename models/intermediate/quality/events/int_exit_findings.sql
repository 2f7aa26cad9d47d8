with

prices as not materialized (select * from {{ ref('stg_prices') }}),

exits as materialized (
    select events.*, {{ row_of('events', 'corporate_events') }} as place
    from {{ ref('stg_corporate_events') }} as events
    where events.is_exit
)

-- A delisting with no terms beside a merger is usual, and does no harm unless it comes first.
select
    'warning' as severity,
    'exits_disagree' as check_name,
    'corporate_events' as table_name,
    earlier.security_id,
    earlier.ex_date as date,
    concat(
        earlier.security_id, ' has a ', earlier.event_type, ' on ', earlier.ex_date, ' (', earlier.place, ') and a ',
        later.event_type, ' on ', later.ex_date, ' (', later.place, '). ',
        if(earlier.ex_date < later.ex_date, 'The later one is ignored', 'Both count'), '. Keep the one that is right.'
    ) as message
from exits as earlier
inner join exits as later
    on earlier.security_id = later.security_id and later.ex_date between earlier.ex_date and earlier.ex_date + 45
where
    if(
        earlier.ex_date < later.ex_date,
        coalesce(later.price, later.ratio, later.cash) is not null,
        earlier.place < later.place and (earlier.price <> later.price or earlier.ratio * later.ratio is not null)
    )

union all by name

select
    'warning' as severity,
    'exit_price_far_from_close' as check_name,
    'corporate_events' as table_name,
    exits.security_id,
    exits.ex_date as date,
    printf(
        '%s leaves at a price of %g (%s), which replaces its close of %g that day. Check the price and its unit.',
        exits.security_id, exits.price, exits.place, prices.close
    ) as message
from exits
inner join prices on exits.security_id = prices.security_id and exits.ex_date = prices.stated_date
where exits.event_type = 'merger' and exits.price not between 0.75 * prices.close and 1.5 * prices.close
