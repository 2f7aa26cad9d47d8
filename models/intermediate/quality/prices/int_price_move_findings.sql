with

events as (select * from {{ ref('int_share_events') }}),
counts as (select * from {{ ref('int_share_count_changes') }}),

-- Among other large moves, a fall by a third is more likely a crisis than a split.
moves as (
    select *, count_if(move not between 0.85 and 1.15) over nearby > 1 as is_turbulent
    from {{ ref('int_price_moves') }}
    window
        nearby as (
            partition by security_key
            order by date range between interval 45 days preceding and interval 45 days following
        )
),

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

-- The smaller a split, the more ordinary falls look like it, and the closer a move must come to count.
usual_splits (shares_after, shares_before, tolerance, tolerance_if_borne_out) as (
    values (5, 4, 0.0002, 0.015), (4, 3, 0.0005, 0.03), (3, 2, 0.045, 0.06), (2, 3, 0.005, 0.06), (5, 2, 0.04, 0.06)
    union all
    select unnest([n, 1]), unnest([1, n]), 0.06, 0.1
    from unnest([2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50]) as usual (n)
),

-- A share count that soon moves by the same ratio bears a split out.
guesses as (
    select
        moves.security_key,
        moves.date,
        shares_after / shares_before as guessed_ratio,
        concat(shares_after, '-for-', shares_before) as guess,
        abs(ln(moves.move * guessed_ratio)) as miss
    from moves
    cross join usual_splits
    left join counts
        on
            moves.security_key = counts.security_key
            and moves.date between counts.previous_date - 35 and counts.date + 35
            and abs(ln(counts.change * shares_before / shares_after)) < 0.015
    where
        moves.move > 0
        and miss < if(counts.date is null, usual_splits.tolerance, usual_splits.tolerance_if_borne_out)
        and (counts.date is not null or not moves.is_turbulent or greatest(guessed_ratio, 1 / guessed_ratio) > 1.5)
    qualify row_number() over (partition by moves.security_key, moves.date order by miss) = 1
),

suspects as (
    select
        *,
        case
            -- The move goes the split's way, by more than half of it and more than an ordinary day could.
            when (ratio > 1 and move > greatest(sqrt(ratio), 1.2)) or (ratio < 1 and move < least(sqrt(ratio), 0.83))
                then 'split_not_in_prices'
            -- Or it is just what the split would cause if the prices were adjusted, or its ratio upside down.
            when abs(ln(ratio)) > 0.12 and least(abs(move / ratio - 1), abs(move / pow(ratio, 2) - 1)) < 0.015
                then 'split_not_in_prices'
            when abs(ln(ratio)) > 0.3 and move not between 0.77 and 1.3 then 'split_not_in_prices'
            when move between 70 and 140 or move between 0.007 and 0.014 then 'unit_flip'
            when move > 1 + {{ var('price_jump_up') }} or move < 1 - {{ var('price_jump_down') }} then 'price_jump'
            when guess is not null then 'possible_split'
        end as check_name
    from moves
    left join splits using (security_key, date)
    left join guesses using (security_key, date)
    where check_name is not null
),

-- A close that is wrong for a while moves out and back. That is one case, dated at its start.
paired as (
    select
        *,
        coalesce(lead(date) over history <= date + 35 and abs(move * lead(move) over history - 1) < 0.15, false)
            as comes_back,
        coalesce(lag(date) over history >= date - 35 and abs(move * lag(move) over history - 1) < 0.15, false)
            as is_return
    from suspects
    window history as (partition by security_key order by date)
)

select
    'warning' as severity,
    check_name,
    if(check_name = 'split_not_in_prices', 'corporate_events', 'prices') as table_name,
    security_id,
    date,
    nullif(move, 0) as factor,
    printf('%s goes from %g to %g on %s', security_id, previous_close, close, cast(date as varchar)) || case
        when check_name = 'split_not_in_prices'
            then printf(
                ', which does not show its split of ratio %g. %s', ratio,
                if(
                    has_twin,
                    'The split seems to be listed twice: remove one.',
                    'The prices may be already adjusted, or the date or ratio wrong. Give prices as traded.'
                )
            )
        when check_name = 'unit_flip'
            then ', a factor of about 100. Its prices seem to flip between units, such as pence and pounds. Use one.'
        else
            printf(', a jump of %+.0f%% ', 100 * (move - 1))
            || if(has_event, 'even after allowing for that day''s events. ', 'that no event explains. ') || case
                when comes_back then 'It soon comes back, so the close, or the date of an event, is probably wrong.'
                when guess is not null
                    then printf('A split may be missing: if it was %s, add one of ratio %g.', guess, guessed_ratio)
                else 'A split may be missing, or the price wrong. Check the close and that day''s events.'
            end
    end as message
from paired
where not is_return or check_name = 'split_not_in_prices'
