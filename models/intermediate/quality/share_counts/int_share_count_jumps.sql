with

changes as (select * from {{ ref('int_share_count_changes') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
moves as (select * from {{ ref('int_price_moves') }}),
fundamentals as (select * from {{ ref('stg_fundamentals') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
span as (select * from {{ ref('int_market_span') }}),

-- New shares are to be expected soon after a rights issue or a takeover for shares.
issues as (
    select security_id, ex_date, 1.25 * (1 + ratio) as most from events
    where event_type = 'rights_issue'
    union all
    select related_security_id, ex_date, 20 from events
    where event_type = 'merger' and ratio is not null
),

unexplained as (
    select
        changes.*,
        {{ times_off('changes.change') }} as size,
        changes.listed_splits <> 1 and abs(ln(changes.change * changes.listed_splits)) < 0.05 as ignores_split,
        {{ nearest_unit('changes.change') }} as unit,
        changes.change / unit as rest,
        if(ignores_split, 1 / changes.listed_splits, {{ nearest_split('rest') }}) as split,
        -- Buybacks and options move a count by up to a tenth in a year. Many real issues come near to 3-for-2.
        abs(ln(rest / split)) < (0.03 + 0.08 * least((changes.date - changes.previous_date) / 365, 1))
        / if({{ times_off('split') }} < 2 and not ignores_split, 3, 1) as is_like_split,
        changes.previous_date < first_closes.first_close_date and first_closes.first_close_date > span.first_date + 30
            as is_before_listing
    from changes
    cross join span
    left join first_closes on changes.security_key = first_closes.security_key
    anti join issues
        on
            changes.security_id = issues.security_id
            and issues.ex_date between changes.previous_date - 190 and changes.date + 35
            and changes.change between 1 and issues.most
),

-- How the company's size changes from one set of accounts to the next. Thin equity says too little.
accounts as (
    select
        *,
        {{ divide('total_assets', 'lag(total_assets) over history') }} as asset_growth,
        if(lag(book_equity < 0.05 * total_assets) over history, null, book_equity)
        / nullif(lag(book_equity) over history, 0) as equity_growth,
        greatest(asset_growth, equity_growth) as growth,
        {{ divide('eps', 'lag(eps) over history') }} as eps_change,
        least(eps, net_income, lag(eps) over history) < 0 as has_loss
    from fundamentals
    semi join unexplained using (security_id)
    window history as (partition by security_id order by period_end, available_date)
),

-- A count can lead the accounts of a takeover by a quarter. An average count can trail them by a year, but it has
-- then begun to rise in that year, unless the jump is small.
evidence as (
    select
        unexplained.security_key,
        unexplained.stated_date,
        max(accounts.asset_growth) filter (where is_related) as asset_growth,
        max(if(unexplained.change > 1, accounts.growth, {{ times_off('accounts.asset_growth') }}))
        filter (where is_related) as growth,
        bool_or(accounts.growth is not null) filter (where is_first_after) as has_totals,
        bool_or(
            {{ times_off('abs(accounts.eps_change * unexplained.split)') }} < sqrt({{ times_off('unexplained.split') }})
        )
        filter (where is_first_after or accounts.period_end between unexplained.previous_date + 7 and unexplained.date)
            as eps_follows,
        coalesce(bool_or(accounts.has_loss), false) as has_loss
    from unexplained
    inner join accounts
        on
            unexplained.security_id = accounts.security_id
            and accounts.period_end between least(unexplained.date - 400, unexplained.previous_date)
            and unexplained.date + 370,
        lateral (
            select
                accounts.period_end > unexplained.previous_date + 7 or unexplained.earlier_change > 1.03
                or unexplained.size < 1.8 as is_related,
                accounts.period_end between unexplained.date - 7 and unexplained.date + 358 as is_first_after
        )
    group by unexplained.security_key, unexplained.stated_date
),

-- A price that moves the other way shows a split that is missing from the events, or listed in error.
-- Accounts restate their counts up to three years back.
mirrored as (
    select unexplained.security_key, unexplained.stated_date, min(moves.date) as price_move_date
    from unexplained
    inner join moves
        on
            unexplained.security_key = moves.security_key
            and moves.date between unexplained.previous_date - 35 and unexplained.date + 1100
            and abs(moves.move * unexplained.change - 1) < if(unexplained.size < 1.8, 0.03, 0.12)
    group by unexplained.security_key, unexplained.stated_date
),

-- Shares that were really issued come with a listing, bring in assets, or make up for losses. A change of basis leaves
-- the totals alone. Where there are none, EPS must show it.
judged as (
    select
        *,
        price_move_date is null and case
            when size > 300 and unit <> 1 then true
            when is_before_listing then false
            when unit <> 1 then true
            when not is_like_split or split = 1 then false
            when ignores_split then true
            when has_loss and change between 1 and 8 then false
            else coalesce((has_totals or eps_follows) and coalesce(growth, 1) < sqrt(size), false)
        end as looks_like_basis
    from unexplained
    left join evidence using (security_key, stated_date)
    left join mirrored using (security_key, stated_date)
)

-- A count seldom falls far. If one does, and that is no change of basis, the series counts something else at times.
select
    * exclude (unit, rest, split, is_like_split, growth, has_totals, has_loss, looks_like_basis),
    looks_like_basis and (
        unit <> 1 or not bool_or(not looks_like_basis and change * {{ var('share_count_jump') }} < 1.05) over own
    ) as is_change_of_basis,
    if(is_change_of_basis and is_like_split, split, 1) as split_ratio,
    if(is_change_of_basis, unit * split_ratio, 1) as basis_ratio,
    coalesce(change between 1 and 1.25 * asset_growth, false) and not looks_like_basis as is_issue
from judged
window own as (partition by security_key)
qualify size >= {{ var('share_count_jump') }} or (size > 1.2 and (ignores_split or is_change_of_basis))
