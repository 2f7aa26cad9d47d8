-- The theoretical price X after an ex-date is the close at which its PAF gives a return of 0. From a price P:
--
--     X = (P - paid out + rights * K) / (split + rights), where rights count only if K is below the price
--     shares = split + rights * (1 - K / X)

with recursive

events as (select * from {{ ref('int_announced_events') }}),
spin_offs as (select * from {{ ref('int_open_spin_offs') }}),
last_prices as (select * from {{ ref('int_last_prices') }}),

terms as (
    select security_key, stated_date, event_type, ratio, quoted_value from events
    where is_at_open and event_type in ('split', 'rights_issue', 'special_dividend', 'capital_repayment')
    union all by name
    select security_key, stated_date, 'spin_off' as event_type, distribution as quoted_value from spin_offs
),

-- What one share gets on each ex-date. After a weekend or a suspension there can be several, which apply in order.
steps as materialized (
    select
        security_key,
        stated_date,
        row_number() over (partition by security_key order by stated_date) as step,
        coalesce(product(ratio) filter (where event_type = 'split'), 1) as split,
        sum(ratio) filter (where event_type = 'rights_issue') as rights,
        max(quoted_value) filter (where event_type = 'rights_issue') as rights_price,
        coalesce(sum(quoted_value) filter (where event_type = 'special_dividend'), 0) as special,
        coalesce(sum(quoted_value) filter (where event_type in ('capital_repayment', 'spin_off')), 0) as paid
    from terms
    group by security_key, stated_date
),

prices as (
    select
        security_key,
        {{ beginning_of_time() }} as valid_from,
        0 as step,
        price as last_price,
        price,
        cast(1 as double) as shares
    from last_prices
    where price is not null
    union all
    select security_key, stated_date, step, last_price, ex_price, shares * share_factor
    from (
        select
            steps.*,
            prices.last_price,
            prices.shares,
            {{ is_large_dividend('steps.special * prices.shares', 'prices.last_price') }} as is_large,
            greatest(prices.price - steps.paid - if(is_large, steps.special, 0), 0) as price_left,
            coalesce(steps.rights_price < price_left / steps.split, false) as is_taken_up,
            if(
                is_taken_up,
                (price_left + steps.rights * steps.rights_price) / (steps.split + steps.rights),
                price_left / steps.split
            ) as ex_price,
            if(is_taken_up, price_left / ex_price, steps.split) as share_factor
        from prices
        inner join steps on prices.security_key = steps.security_key and prices.step + 1 = steps.step
    )
)

select
    security_key,
    valid_from,
    {{ until_next('valid_from', 'security_key') }} as valid_to,
    price,
    shares
from prices
