with

share_counts as (select * from {{ ref('int_share_counts') }}),
securities as (select * from {{ ref('int_securities') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
index_values as (select * from {{ ref('int_index_values') }}),
scales as (select * from {{ ref('int_share_scales') }}),
ids as (select * from {{ ref('int_security_ids') }}),
listings as (select * from {{ ref('int_listings') }}),
span as (select * from {{ ref('int_market_span') }}),

positions as (
    select positions.* replace (greatest(positions.valid_from, starts.detail_from) as valid_from)
    from {{ ref('int_index_positions') }} as positions
    left join {{ ref('int_detail_starts') }} as starts using (index_id)
    where coalesce(positions.valid_to > starts.detail_from, true)
),

prices as (
    select * from {{ ref('int_daily_prices') }}
    where date >= (select min(positions.valid_from) from positions)
),

-- A spin-off can be held before it has any share count.
floats as (
    select security_key, valid_from, valid_to, float_shares from share_counts
    union all
    select
        securities.security_key,
        {{ beginning_of_time() }} as valid_from,
        coalesce(min(share_counts.valid_from), {{ end_of_time() }}) as valid_to,
        null as float_shares
    from securities
    left join share_counts on securities.security_key = share_counts.security_key
    group by securities.security_key
),

-- The variable weighting factor absorbs changes of shares and float, which leave index shares as they are.
intervals as (
    select
        positions.index_id,
        positions.security_key,
        greatest(positions.valid_from, floats.valid_from) as valid_from,
        least(positions.valid_to, floats.valid_to) as valid_to,
        positions.shares,
        positions.constraint_factor,
        {{ divide('positions.shares', 'floats.float_shares * positions.constraint_factor') }}
        / coalesce(scales.share_scale, 1) as variable_weighting_factor
    from positions
    inner join floats on positions.security_key = floats.security_key and {{ overlap('positions', 'floats') }}
    left join scales on positions.index_id = scales.index_id and {{ in_force('scales', 'positions.valid_from') }}
),

quoted as (
    select
        intervals.* replace (
            greatest(intervals.valid_from, listings.valid_from, ids.valid_from) as valid_from,
            least(intervals.valid_to, listings.valid_to, ids.valid_to) as valid_to
        ),
        ids.security_id,
        listings.currency,
        intervals.shares / listings.units_per_major as scaled_shares
    from intervals
    inner join listings on intervals.security_key = listings.security_key and {{ overlap('intervals', 'listings') }}
    inner join ids on intervals.security_key = ids.security_key and {{ overlap('intervals', 'ids') }}
),

bucketed as (
    select
        quoted.*,
        {{ each_date_bucket('quoted.valid_from', 'least(quoted.valid_to, span.last_date)') }} as bucket
    from quoted
    cross join span
)

-- The small tables come by left joins, which stay in this order. Joined to prices first, they would multiply its rows.
select
    bucketed.index_id,
    prices.date,
    bucketed.security_id,
    bucketed.scaled_shares * prices.price / rates.spot / index_values.closing_value as weight,
    bucketed.shares as index_shares,
    prices.price,
    bucketed.constraint_factor,
    bucketed.variable_weighting_factor
from prices
inner join bucketed
    on
        prices.security_key = bucketed.security_key
        and {{ date_bucket('prices.date') }} = bucketed.bucket
        and {{ in_force('bucketed', 'prices.date') }}
left join rates on bucketed.currency = rates.currency and prices.date = rates.date
left join index_values on bucketed.index_id = index_values.index_id and prices.date = index_values.date
where coalesce(index_values.closing_value, 0) > 0
