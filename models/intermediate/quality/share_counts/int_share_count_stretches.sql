with

securities as (select * from {{ ref('int_securities') }}),
jumps as (select * from {{ ref('int_share_count_jumps') }}),
valued as (select * from {{ ref('int_valued_fundamentals') }}),
implied as (select * from {{ ref('int_implied_share_counts') }}),
counts as (select * from {{ ref('int_share_counts') }}),
span as (select * from {{ ref('int_market_span') }}),

-- A stretch's scale is how many of its shares make one share of the first stretch.
stretches as (
    select
        security_key,
        valid_from,
        {{ until_next('valid_from', 'security_key') }} as valid_to,
        product(basis_ratio) over history as scale,
        product(split_ratio) over history as split_scale
    from (
        select security_key, {{ beginning_of_time() }} as valid_from, 1 as basis_ratio, 1 as split_ratio from securities
        union all
        select security_key, date, product(basis_ratio), product(split_ratio) from jumps
        group by security_key, date
    )
    window history as (partition by security_key order by valid_from)
),

valuations as (
    select
        stretches.*,
        valued.has_siblings,
        valued.price * valued.shares / valued.highest_value as over_highest,
        valued.price * valued.shares / valued.lowest_value as over_lowest
    from valued
    inner join stretches on valued.security_key = stretches.security_key and {{ in_force('stretches', 'valued.date') }}
    where valued.is_current and over_highest > 0 and over_lowest > 0
),

as_stated as (
    select security_key, valid_from, median(over_highest) as over_highest, median(over_lowest) as over_lowest
    from valuations
    group by security_key, valid_from
),

-- A whole history says more than one year does, so all of it is valued on the scale of the first stretch.
histories as (
    select
        security_key,
        median(over_highest / scale) as over_highest,
        median(over_lowest / scale) as over_lowest,
        bool_or(has_siblings) as has_siblings
    from valuations
    group by security_key
),

newest_accounts as (
    select
        security_key,
        max(available_date) as date,
        arg_max(coalesce(by_book, by_earnings), (available_date, period_end)) as shares
    from implied
    where coalesce(by_book, by_earnings) is not null
    group by security_key
),

-- The scale that the newest per-share figures are on.
accounts_scales as (
    select
        security_key,
        stretches.scale as stated_scale,
        stretches.split_scale,
        newest_accounts.shares / (counts.shares / counts.effective_splits) as ratio,
        {{ nearest_unit('ratio') }} as unit,
        ratio / unit as rest,
        unit * {{ nearest_split('rest') }} as usual_ratio
    from newest_accounts
    inner join counts using (security_key)
    inner join stretches using (security_key)
    where {{ in_force('counts', 'newest_accounts.date') }} and {{ in_force('stretches', 'newest_accounts.date') }}
),

-- The prices are on the basis of one stretch. If every count is wrong, they may be on that of the accounts, unless
-- the totals are merely in thousands, or take in other classes of shares.
candidates as (
    select security_key, valid_from, scale, split_scale from stretches
    union all
    select security_key, null, stated_scale * usual_ratio, split_scale
    from accounts_scales
    inner join histories using (security_key)
    where
        abs(ratio / usual_ratio - 1) < 0.1 and usual_ratio > 0.015 and not histories.has_siblings
        and {{ times_off('usual_ratio') }} >= 2
),

-- Only a jump of the last three years can come from a split after the last price. Any other newest count stands
-- unless it is far out.
tried as (
    select
        candidates.*,
        greatest(histories.over_highest * scale, 1 / (histories.over_lowest * scale), 1) as distance,
        valid_from = max(valid_from) over (partition by security_key) and valid_from < span.last_date - 1100
            as is_settled,
        if(is_settled and distance < 2, 1, distance) as misfit,
        coalesce(abs(ln(accounts_scales.stated_scale * accounts_scales.ratio / scale)) < 0.2, false) as is_in_accounts
    from candidates
    inner join histories using (security_key)
    left join accounts_scales using (security_key)
    cross join span
),

-- Of the bases that fit, that of the newest accounts is taken, since vendors adjust prices to the newest split.
chosen as (
    select * from tried
    qualify row_number() over (
        partition by security_key
        order by {{ exact('misfit') }} asc, valid_from is null asc, is_in_accounts desc, valid_from desc
    ) = 1
)

select
    stretches.security_key,
    stretches.valid_from,
    stretches.valid_to,
    as_stated.over_highest,
    as_stated.over_lowest,
    {{ significant('chosen.scale / stretches.scale') }} as factor,
    {{ significant('chosen.split_scale / stretches.split_scale') }} as split_factor,
    tried.distance <= 1 as could_fit
from stretches
left join as_stated using (security_key, valid_from)
left join tried using (security_key, valid_from)
left join chosen on stretches.security_key = chosen.security_key
