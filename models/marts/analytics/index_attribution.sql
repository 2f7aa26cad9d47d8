with

group_weights as (select * from {{ ref('int_group_weights') }}),

daily as (
    select * from {{ ref('int_relative_returns') }}
    where is_own_currency
),

span as (select * from {{ ref('int_market_span') }}),

months as (
    select
        index_id,
        date,
        lead(date) over history as month_end,
        {{ divide('lead(level) over history', 'level') }}
        - {{ divide('lead(parent_level) over history', 'parent_level') }} as active_return
    from daily
    cross join span
    where return_type = 'gross' and date in ({{ last_business_day_of_month('date') }}, span.last_date)
    window history as (partition by index_id order by date)
),

-- A group that the parent does not hold is compared with the parent as a whole.
group_returns as (
    select
        group_weights.*,
        months.month_end,
        months.active_return,
        sum(parent_contribution) over (partition by index_id, date, dimension) as whole_parent_return,
        coalesce({{ divide('parent_contribution', 'parent_weight') }}, whole_parent_return) as parent_return
    from group_weights
    inner join months using (index_id, date)
    where months.active_return is not null
),

-- Brinson-Fachler on the month's opening weights, with the interaction counted as selection.
effects as (
    select
        *,
        (weight - parent_weight) * (parent_return - whole_parent_return) as allocation,
        contribution - weight * parent_return as selection
    from group_returns
),

with_remainder as (
    select index_id, month_end, dimension, category, weight, parent_weight, allocation, selection from effects
    union all
    -- What opening weights cannot explain: securities that came or went, and cash that was spread over the index.
    select
        index_id,
        month_end,
        dimension,
        'Changes in the month' as category,
        null as weight,
        null as parent_weight,
        0 as allocation,
        active_return - sum(effects.allocation + effects.selection) as selection
    from effects
    group by index_id, month_end, dimension, active_return
)

select
    *,
    allocation + selection as total_effect
from with_remainder
