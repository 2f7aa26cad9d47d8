with

closes as (select * from {{ ref('int_closes') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
dividends as (select * from {{ ref('int_dividends') }}),
events as (select * from {{ ref('int_share_events') }}),
securities as (select * from {{ ref('int_securities') }}),

splits as (
    select
        splits.security_key,
        splits.effective_date as date,
        max(splits.paf) as ratio,
        count(twins.ex_date) > 1 as has_twin
    from events as splits
    inner join events as twins
        on
            splits.security_key = twins.security_key
            and splits.paf = twins.paf
            and abs(splits.ex_date - twins.ex_date) <= 45
    where splits.event_type = 'split'
    group by splits.security_key, splits.effective_date
),

-- Each close over the one before, with that day's events added back.
moves as (
    select
        closes.*,
        splits.ratio,
        splits.has_twin,
        (closes.close + coalesce(adjustments.adjustment + adjustments.cash_dividend, 0)) / closes.previous_close as move
    from closes
    left join adjustments on closes.security_key = adjustments.security_key and closes.date = adjustments.date
    left join splits on closes.security_key = splits.security_key and closes.date = splits.date
    where closes.previous_close > 0
),

suspects as (
    select
        *,
        case
            -- The move goes the split's way, by more than half of it and more than an ordinary day could.
            when (ratio > 1 and move > greatest(sqrt(ratio), 1.2)) or (ratio < 1 and move < least(sqrt(ratio), 0.83))
                then 'split_not_in_prices'
            when move between 70 and 140 or move between 0.007 and 0.014 then 'unit_flip'
            when move > 1 + {{ var('price_jump_up') }} or move < 1 - {{ var('price_jump_down') }} then 'price_jump'
        end as check_name
    from moves
    where check_name is not null
)

select
    'warning' as severity,
    suspects.check_name,
    if(suspects.check_name = 'split_not_in_prices', 'corporate_events', 'prices') as table_name,
    securities.security_id,
    suspects.date,
    printf(
        '%s goes from %g to %g on %s', securities.security_id, suspects.previous_close, suspects.close,
        cast(suspects.date as varchar)
    ) || case suspects.check_name
        when 'split_not_in_prices'
            then printf(
                ', which does not show its split of ratio %g. %s', suspects.ratio,
                if(
                    suspects.has_twin,
                    'The split seems to be listed twice.',
                    'The prices may be already adjusted, or the date or ratio wrong.'
                )
            )
        when 'unit_flip' then ', about 100 times. The series seems to flip between units, such as pence and pounds.'
        else printf(
            ', a jump of %+.0f%% that no event explains. A split may be missing, or the price wrong.',
            100 * (suspects.move - 1)
        )
    end as message
from suspects
inner join securities on suspects.security_key = securities.security_key and suspects.date < securities.exit_date

union all

select
    'warning',
    'large_dividend',
    'dividends',
    securities.security_id,
    dividends.ex_date,
    printf(
        '%s pays a regular dividend of %g on a price of %g. It may be special, or in another unit.',
        securities.security_id, dividends.amount, dividends.previous_close
    )
from dividends
inner join securities on dividends.security_key = securities.security_key
where dividends.kind = 'regular' and dividends.amount > {{ var('highest_plausible_yield') }} * dividends.previous_close
