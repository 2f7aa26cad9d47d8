with

dividends as (select * from {{ ref('int_dividends') }}),
securities as (select * from {{ ref('int_securities') }}),

paid as (
    select
        dividends.*,
        securities.security_id,
        {{ row_of('dividends', 'dividends') }} as place,
        lag(dividends.stated_date) over alike as twin_date,
        lag(dividends.kind) over alike as twin_kind,
        -- Two sources may round differently, or give it in different currencies.
        dividends.stated_date - lag(dividends.stated_date) over history between 1 and 4
        and abs(dividends.neutral_amount / lag(dividends.neutral_amount) over history - 1) < 0.01 as has_near_twin,
        lag(dividends.stated_date) over history as previous_date,
        max(dividends.amount / dividends.previous_close) over (partition by dividends.security_key) as highest_yield,
        -- Regular payments are alike, so the neighbours show what this one should be.
        list_median(list(dividends.neutral_amount) filter (where dividends.kind = 'regular') over neighbours) as usual,
        count(*) filter (where dividends.kind = 'regular') over neighbours as others
    from dividends
    inner join securities on dividends.security_key = securities.security_key
    where dividends.amount > 0
    window
        alike as (
            partition by dividends.security_key, round(dividends.neutral_amount, 8)
            order by dividends.stated_date, dividends.kind, dividends.payment, dividends.tax_rate
        ),
        history as (partition by dividends.security_key order by dividends.stated_date, dividends.neutral_amount),
        neighbours as (history rows between 3 preceding and 3 following exclude current row)
),

judged as (
    select
        *,
        case
            when amount > if(kind = 'regular', {{ var('highest_plausible_yield') }}, 1) * previous_close
                then 'large_dividend'
            when has_near_twin or stated_date - twin_date <= {{ var('duplicate_dividend_days') }}
                then 'duplicate_dividend'
            when kind = 'regular' and others >= 2 and {{ times_off('(neutral_amount / usual)') }} between 70 and 140
                then 'dividend_unit_flip'
            when units_per_major > 1 and paid_currency = currency and highest_yield < 0.0008 then 'dividend_unit_flip'
        end as check_name,
        -- Payments of one day and kind are kept only where a further column tells them apart.
        check_name = 'duplicate_dividend' and twin_date = stated_date and twin_kind = kind as is_told_apart
    from paid
),

-- Doubles in many securities have one cause, such as two sources that were put together.
habit as (
    select count(*) as doubles, count(distinct security_id) as payers, min(ex_date) as date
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
                || if(kind = 'regular', 'It may be special, or', 'It may be') || ' in another unit. Give its currency.'
        when 'duplicate_dividend'
            then printf(
                '%s pays %g twice, on %s and %s (%s). Both count. If it is one, keep the row with its ex-date.',
                security_id, amount, cast(if(has_near_twin, previous_date, twin_date) as varchar),
                cast(stated_date as varchar), place
            )
        else concat(
            security_id, ' pays ', if(
                highest_yield < 0.0008,
                printf('%g on a price of %g', amount, previous_close),
                concat({{ as_multiple('(neutral_amount / usual)') }}, ' its usual dividend')
            ), ' (', place, '). It may be in another unit, such as pence for pounds. Give its currency.'
        )
    end as message
from judged
where check_name is not null

union all by name

select
    'warning' as severity,
    'duplicate_dividend' as check_name,
    'dividends' as table_name,
    date,
    concat(
        doubles, ' dividends of ', payers, ' securities are paid twice within days, which lifts the gross and net ',
        'levels. The table may join two sources, or mix ex-dates with other dates. Keep one row of each: the findings ',
        'of this check name them.'
    ) as message
from habit
