with

dividends as (select * from {{ ref('int_dividends') }}),
drops as (select * from {{ ref('int_dividend_drops') }}),
securities as (select * from {{ ref('int_securities') }}),

paid as (
    select
        dividends.*,
        securities.security_id,
        {{ row_of('dividends', 'dividends') }} as place,
        drops.amount as day_amount,
        drops.price_drop,
        drops.drop_ratio,
        drops.usual_drop_ratio,
        drops.disagrees,
        drops.is_a_hundredth,
        lag(dividends.stated_date) over alike as twin_date,
        lag(dividends.kind) over alike as twin_kind,
        dividends.stated_date - lag(dividends.stated_date) over history as days_apart,
        least(
            lag(dividends.stated_date) over history - lag(dividends.stated_date, 2) over history,
            lead(dividends.stated_date) over history - dividends.stated_date
        ) as days_to_others,
        -- Two sources may round differently, give it in different currencies, or give it before and after tax.
        -- Their dates may even be weeks apart, which shows where the payments before and after are months away.
        abs(ln(dividends.neutral_amount / lag(dividends.neutral_amount) over history)) < case
            when days_apart between 1 and 4 then if(dividends.kind = lag(dividends.kind) over history, 0.45, 0.01)
            when
                days_apart between 5 and {{ var('duplicate_dividend_days') }} and days_to_others > 60
                and dividends.kind = lag(dividends.kind) over history
                then 0.1
        end as has_near_twin,
        lag(dividends.amount) over history as previous_amount,
        lag(dividends.stated_date) over history as previous_date,
        max(dividends.amount / dividends.previous_close) over (partition by dividends.security_key) as highest_yield,
        -- Regular payments are alike, so the neighbours show what this one should be.
        list_median(list(dividends.neutral_amount) filter (where dividends.kind = 'regular') over neighbours) as usual,
        count(*) filter (where dividends.kind = 'regular') over neighbours as others
    from dividends
    inner join securities on dividends.security_key = securities.security_key
    left join drops on dividends.security_key = drops.security_key and dividends.effective_date = drops.date
    where dividends.amount > 0
    window
        alike as (
            partition by dividends.security_key, round(dividends.neutral_amount, 8)
            order by dividends.stated_date, dividends.kind, dividends.payment, dividends.tax_rate
        ),
        history as (partition by dividends.security_key order by dividends.stated_date, dividends.neutral_amount),
        neighbours as (history rows between 3 preceding and 3 following exclude current row)
)

select
    *,
    if(kind = 'regular' and others >= 2, neutral_amount / usual, null) as over_usual,
    case
        when amount > if(kind = 'regular', {{ var('highest_plausible_yield') }}, 1) * previous_close
            then 'large_dividend'
        when has_near_twin or stated_date - twin_date <= {{ var('duplicate_dividend_days') }} then 'duplicate_dividend'
        when {{ times_off('over_usual') }} between 70 and 140 then 'dividend_unit_flip'
        when units_per_major > 1 and paid_currency = currency and highest_yield < 0.0008 then 'dividend_unit_flip'
        when disagrees then 'dividend_far_from_drop'
    end as check_name,
    -- Payments of one day and kind are kept only where a further column tells them apart.
    check_name = 'duplicate_dividend' and twin_date = stated_date and twin_kind = kind as is_told_apart
from paid
