{{ config(meta={'scope': 'index'}) }}

-- A group has the opening weight w and the return R in the index, and W and B in the parent. Its allocation is
-- (w - W) * (B - the parent's return), and its selection is w * (R - B). The last row holds the rest of the active
-- return. Weights and returns are taken again from the holdings, the parent's float shares and the prices.
with

attribution as (select * from {{ ref('index_attribution') }}),
securities as (select * from {{ ref('int_securities') }}),

levels as (
    select * from {{ ref('index_levels') }}
    where return_type = 'gross' and currency = {{ base_currency() }}
),

months as (
    select
        index_id,
        indexes.parent_id,
        month_end,
        {{ last_business_day_of_month(months_before('month_end', 1)) }} as start_date,
        -- With `detail` set to `latest`, earlier holdings are not published.
        coalesce(start_date >= starts.detail_from, true) as has_holdings
    from (select distinct index_id, month_end from attribution)
    inner join {{ ref('int_indexes') }} as indexes using (index_id)
    left join {{ ref('int_detail_starts') }} as starts using (index_id)
),

days as (
    select unnest([start_date, month_end]) from months
    union all
    select exit_date from securities
),

prices as (
    select * from {{ dollar_prices('date in (select * from days)') }}
),

-- What a security pays in a month is put back into it.
reinvested as (
    select
        security_key,
        {{ last_business_day_of_month(months_before('paid.date', 1)) }} as start_date,
        product((1 + (paid.adjustment + paid.cash_dividend) / nullif(paid.close, 0)) / paid.conversion) as shares
    from {{ ref('int_daily_adjustments') }} as paid
    inner join securities using (security_key)
    where paid.date <= securities.exit_date
    group by security_key, start_date
),

-- One that merges or delists is valued on its last day.
returns as (
    select
        opening.security_key,
        periods.start_date,
        traits.country,
        traits.gics_sector,
        opening.price,
        coalesce(closing.price * coalesce(reinvested.shares, 1) / nullif(opening.price, 0) - 1, 0) as total_return
    from (select distinct start_date, month_end from months) as periods
    inner join prices as opening on periods.start_date = opening.date
    inner join securities using (security_key)
    left join reinvested using (security_key, start_date)
    left join prices as closing
        on opening.security_key = closing.security_key and closing.date = least(periods.month_end, securities.exit_date)
    left join {{ ref('int_security_traits') }} as traits
        on opening.security_key = traits.security_key and {{ in_force('traits', 'periods.start_date') }}
),

positions as (
    select holdings.index_id as holder_id, returns.*, holdings.weight as value
    from {{ ref('index_holdings') }} as holdings
    inner join {{ ref('int_security_ids') }} as ids using (security_id)
    inner join returns on ids.security_key = returns.security_key and holdings.date = returns.start_date
    where holdings.date in (select months.start_date from months)
    union all
    select members.parent_id, returns.*, members.float_shares * returns.price
    from {{ ref('int_parent_positions') }} as members
    inner join returns
        on members.security_key = returns.security_key and {{ in_force('members', 'returns.start_date') }}
),

totals as (
    select
        holder_id,
        start_date,
        if(grouping(country) = 0, 'country', 'sector') as dimension,
        country,
        gics_sector,
        sum(value) as value,
        sum(value * total_return) as gain
    from positions
    group by grouping sets ((holder_id, start_date, country), (holder_id, start_date, gics_sector))
),

holder_groups as (
    select
        holder_id,
        start_date,
        dimension,
        coalesce(totals.country, sectors.name) as category,
        value / sum(value) over holder as weight,
        gain / nullif(value, 0) as group_return,
        sum(gain) over holder / sum(value) over holder as whole_return
    from totals
    left join {{ ref('sectors') }} as sectors using (gics_sector)
    window holder as (partition by holder_id, start_date, dimension)
    qualify sum(value) over holder > 0
),

own as (
    select months.index_id, months.month_end, holder_groups.*
    from months
    inner join holder_groups
        on months.index_id = holder_groups.holder_id and months.start_date = holder_groups.start_date
),

parents as (
    select months.index_id, months.month_end, holder_groups.*
    from months
    inner join holder_groups
        on months.parent_id = holder_groups.holder_id and months.start_date = holder_groups.start_date
),

published as (
    select * from attribution
    where category <> 'Changes in the month'
),

-- A group that the parent does not hold is compared with the parent as a whole. An empty parent has no comparison.
expected as (
    select
        index_id,
        month_end,
        dimension,
        category,
        published.weight,
        published.parent_weight,
        published.allocation,
        published.selection,
        published.total_effect,
        if(months.has_holdings, coalesce(own.weight, 0), coalesce(published.weight, 0)) as expected_weight,
        coalesce(parents.weight, 0) as expected_parent_weight,
        coalesce(parents.group_return, whole.parent_return) as benchmark,
        (expected_weight - expected_parent_weight) * (benchmark - whole.parent_return) as expected_allocation,
        if(months.has_holdings, expected_weight * (coalesce(own.group_return, 0) - benchmark), published.selection)
            as expected_selection,
        1e-9 * (1 + abs(benchmark) + abs(whole.parent_return) + abs(expected_selection)) as tolerance
    from published
    full join own using (index_id, month_end, dimension, category)
    full join parents using (index_id, month_end, dimension, category)
    inner join months using (index_id, month_end)
    inner join (
        select index_id, month_end, any_value(whole_return) as parent_return from parents
        group by index_id, month_end
    ) as whole using (index_id, month_end)
),

active_returns as (
    select
        months.index_id,
        months.month_end,
        sum(if(closing.index_id = months.index_id, 1, -1) * closing.level / opening.level) as active_return
    from (select *, unnest([index_id, parent_id]) as holder_id from months) as months
    inner join levels as opening on months.holder_id = opening.index_id and months.start_date = opening.date
    inner join levels as closing on months.holder_id = closing.index_id and months.month_end = closing.date
    group by months.index_id, months.month_end
)

select index_id, month_end, dimension, category, total_effect, expected_allocation + expected_selection as effect
from expected
where
    {{ differ('weight', 'expected_weight') }}
    or {{ differ('parent_weight', 'expected_parent_weight') }}
    or {{ differ('allocation', 'expected_allocation', 'tolerance') }}
    or {{ differ('selection', 'expected_selection', 'tolerance') }}
    or {{ differ('total_effect', 'allocation + selection', 'tolerance') }}

union all
select index_id, month_end, dimension, 'All', sum(allocation + selection), active_return
from attribution
inner join active_returns using (index_id, month_end)
group by index_id, month_end, dimension, active_return
having
    count(allocation + selection) = count(*)
    and abs(sum(allocation + selection) - active_return) > 1e-9 * (1 + sum(abs(allocation) + abs(selection)))
