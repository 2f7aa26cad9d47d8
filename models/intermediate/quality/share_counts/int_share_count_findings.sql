with

jumps as (select * from {{ ref('int_share_count_jumps') }}),
stretches as (select * from {{ ref('int_share_count_stretches') }}),
prices as not materialized (select * from {{ ref('int_daily_prices') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
listings as (select * from {{ ref('int_listings') }}),
valued as (select * from {{ ref('int_valued_fundamentals') }}),
span as (select * from {{ ref('int_market_span') }}),

-- A side with no accounts of its own is held against those of the other.
sides as materialized (
    select
        jumps.*,
        least(greatest(jumps.date, first_closes.first_close_date), span.last_date) as price_date,
        earlier.factor as earlier_factor,
        later.factor as later_factor,
        earlier.could_fit and later.could_fit as is_close_call,
        coalesce(earlier.over_highest, later.over_highest / jumps.change) <= 1
        and coalesce(earlier.over_lowest, later.over_lowest / jumps.change) >= 1 as earlier_fits,
        coalesce(later.over_highest, earlier.over_highest * jumps.change) <= 1
        and coalesce(later.over_lowest, earlier.over_lowest * jumps.change) >= 1 as later_fits
    from jumps
    inner join stretches as earlier on jumps.security_key = earlier.security_key and jumps.date = earlier.valid_to
    inner join stretches as later on jumps.security_key = later.security_key and jumps.date = later.valid_from
    left join first_closes on jumps.security_key = first_closes.security_key
    cross join span
),

worded as (
    select
        sides.*,
        listings.currency as value_currency,
        if(price_move_date is null, sides.shares * prices.price / listings.units_per_major, null) as later_value,
        later_value / sides.change as earlier_value,
        case
            when price_move_date is not null
                then concat(
                    'Its price moves the other way on ', price_move_date, ', so a split is missing from ',
                    'corporate_events, or is listed in error. Correct that first.'
                )
            when is_issue then 'Its total assets rise as much, so the shares were probably issued in a takeover.'
            when is_change_of_basis and later_factor is not null
                then concat(
                    case
                        when later_factor = 1 and is_close_call
                            then 'Either count fits the accounts, but the newest accounts use the later one''s basis'
                        when later_factor = 1 then 'The later count fits the accounts'
                        when earlier_factor = 1 then 'The earlier count fits the accounts'
                        else 'Neither count fits the accounts as well as those of other dates do'
                    end,
                    printf('. Multiply the earlier counts by %.10g', nullif(earlier_factor, 1)),
                    printf('. Multiply the later counts by %.10g', nullif(later_factor, 1)),
                    '. Where EPS and book value per share come from those counts, divide them by the same factor. ',
                    '`indexbook findings --corrections FILE` writes these repairs.'
                )
            else concat(
                case
                    when earlier_fits is null then 'There are no totals in fundamentals to show which side is right. '
                    when earlier_fits and later_fits then 'Both counts fit the accounts. '
                    when earlier_fits then 'Only the earlier count fits the accounts. '
                    when later_fits then 'Only the later count fits the accounts. '
                    else 'Neither count fits the accounts. '
                end,
                case
                    when ignores_split
                        then 'The counts do not follow its split. Give each as it stood on its own date. '
                    when size > 300 then 'One count seems to be in thousands or millions. '
                    else 'If the shares were really issued or bought back, accept this finding. '
                end,
                'If you multiply a count, you may have to divide EPS and book value per share by the same factor.'
            )
        end as advice
    from sides
    left join prices on sides.security_key = prices.security_key and sides.price_date = prices.date
    left join listings on sides.security_key = listings.security_key and {{ in_force('listings', 'sides.price_date') }}
),

-- Low values are common among banks and in some countries, so they get more room than high ones.
misfits as (
    select *, if(over_highest > 1, over_highest, over_lowest) as distance
    from stretches
    anti join (
        from jumps
        where is_change_of_basis
    ) using (security_key)
    qualify
        bool_and(over_highest > 1.75 or over_lowest < 1 / 3) over (partition by security_key) and distance is not null
)

select
    if(is_issue, 'notice', 'warning') as severity,
    'share_count_jump' as check_name,
    'shares' as table_name,
    security_id,
    date,
    -- Either side may be the wrong one, so the weight at stake is that of the whole history.
    {{ beginning_of_time() }} as since,
    date '9000-01-01' as until,
    change as factor,
    concat(
        security_id, format(' goes from {:,.0f} to {:,.0f} shares on ', previous_shares, shares), stated_date, ' (',
        {{ row_of('worded', 'shares') }}, '), which is ', {{ as_multiple('change') }}, ' the count before',
        if(listed_splits = 1, ', and no event explains it. ', ', once its split is allowed for. '),
        'At that day''s price, its market value goes from ' || {{ as_money('earlier_value', 'value_currency') }}
        || ' to ' || {{ as_money('later_value', 'value_currency') }} || '. ',
        advice
    ) as message
from worded

union all by name

select * from (
    select
        'warning' as severity,
        'market_value_far_from_accounts' as check_name,
        'shares' as table_name,
        valued.security_id,
        valued.date,
        {{ beginning_of_time() }} as since,
        date '9000-01-01' as until,
        concat(
            valued.security_id, ' has a market value that is far too ', if(misfits.distance > 1, 'high', 'low'),
            ' for its accounts in most years. On ', valued.date, ' it is ',
            {{ as_money('(valued.price * valued.shares)', 'valued.reporting_unit') }}, ', against ',
            concat_ws(
                ' and ',
                {%- for figure in ['net_income', 'operating_cash_flow', 'book_equity'] %}
                '{{ figure }} of ' || {{ as_money('valued.' ~ figure, 'valued.reporting_unit') }}
                {{- ',' if not loop.last }}
                {%- endfor %}
            ),
            '. Its share counts may all be on another split basis than its prices, or they or the totals may be in ',
            'another unit. If you multiply the counts, you may have to divide EPS and book value per share ',
            'by the same factor.'
        ) as message
    from misfits
    inner join valued on misfits.security_key = valued.security_key and {{ in_force('misfits', 'valued.date') }}
    where valued.price * valued.shares / valued.highest_value > 0 and valued.lowest_value > 0
    qualify row_number() over (
        partition by valued.security_id order by valued.date asc, valued.period_end desc, valued.available_date asc
    ) = 1
)

union all by name

select
    'warning' as severity,
    'float_jump' as check_name,
    'shares' as table_name,
    security_id,
    date,
    {{ beginning_of_time() }} as since,
    date '9000-01-01' as until,
    printf(
        '%s goes from a float_factor of %g to %g on %s (%s). ', security_id, lag(float_factor) over history,
        float_factor, cast(stated_date as varchar), {{ row_of('shares', 'shares') }}
    ) || 'One may be 100 times too small, or a 0 that stands for a blank. Give each as a fraction.' as message
from {{ ref('stg_shares') }} as shares
window history as (partition by security_id order by stated_date)
qualify lag(float_factor) over history > 0 and if(
    float_factor = 0,
    lead(float_factor) over history > 0,
    {{ times_off('(float_factor / lag(float_factor) over history)') }} > 50
)
