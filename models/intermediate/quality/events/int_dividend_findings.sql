with

judged as (
    select * from {{ ref('int_dividend_verdicts') }}
    where check_name is not null
),

-- Doubles in many securities have one cause, such as two sources that were put together.
habit as (
    select
        count(*) as doubles,
        count(distinct security_id) as payers,
        min(ex_date) as date,
        arg_min(place, (ex_date, place)) as place
    from judged
    where check_name = 'duplicate_dividend' and not is_told_apart
    having payers > 10
)

select
    case
        when is_told_apart then 'notice'
        when check_name = 'duplicate_dividend' and exists (from habit) and amount < 0.02 * previous_close then 'notice'
        else 'warning'
    end as severity,
    check_name,
    'dividends' as table_name,
    security_id,
    ex_date as date,
    case check_name
        when 'large_dividend'
            then
                printf(
                    '%s pays a %s of %g on a price of %g (%s). ',
                    security_id,
                    if(kind = 'capital_repayment', 'capital repayment', kind || ' dividend'),
                    amount,
                    previous_close,
                    place
                )
                || if(kind = 'regular', 'It may be a special dividend, or', 'It may be')
                || ' in another unit. Check its kind and its amount, and give its currency.'
        when 'duplicate_dividend'
            then printf(
                '%s pays %s, on %s and %s (%s). Both count. If they are one dividend, keep the row with its ex-date.',
                security_id,
                if(
                    has_near_twin and previous_amount <> amount,
                    printf('%g and then %g', previous_amount, amount),
                    printf('%g twice', amount)
                ),
                cast(if(has_near_twin, previous_date, twin_date) as varchar), cast(stated_date as varchar), place
            )
        when 'dividend_far_from_drop'
            then printf(
                '%s pays %g on %s (%s), but its price %s that day, from %g. ', security_id, day_amount,
                cast(stated_date as varchar), place,
                if(
                    price_drop = 0,
                    'does not move',
                    printf('%s by %.4g', if(price_drop > 0, 'drops', 'rises'), abs(price_drop))
                ),
                previous_close
            ) || if(
                drop_ratio > 1 or is_a_hundredth,
                'The dividend may be too small: check its unit, its currency and its split basis.',
                'The dividend may be too large or on the wrong day, or the prices may be already adjusted for it.'
            )
        else concat(
            security_id, ' pays ', if(
                highest_yield < 0.0008,
                printf('%g on a price of %g', amount, previous_close),
                concat({{ as_multiple('over_usual') }}, ' its usual dividend')
            ), ' (', place, '). It may be in another unit, such as pence for pounds. Give its currency.'
        )
    end as message
from judged

union all by name

select
    'warning' as severity,
    'duplicate_dividend' as check_name,
    'dividends' as table_name,
    date,
    concat(
        doubles, ' dividends of ', payers, ' securities are paid twice within days, first on ', date, ' (', place,
        '). That makes the gross and net levels too high. ',
        'The table may join two sources, or mix ex-dates with other dates. ',
        'Keep one row of each: `indexbook findings --check duplicate_dividend` lists them.'
    ) as message
from habit
