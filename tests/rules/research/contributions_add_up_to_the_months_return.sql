{{ config(meta={'scope': 'index'}) }}

-- In every month of an index whose `detail` is `full`, the contributions add up to its published gross return, and
-- the parent's to the parent's. With `since`, the months begin at the first month end that is built.
with

indexes as (
    select
        index_id,
        built.currency,
        coalesce({{ last_business_day_of_month('defined.built_from') }}, min(held.date)) as first_date
    from {{ ref('int_built_indexes') }} as built
    inner join {{ ref('int_indexes') }} as defined using (index_id)
    inner join {{ ref('int_index_values') }} as held using (index_id)
    where defined.detail = 'full'
    group by index_id, built.currency, defined.built_from
),

days as (
    select
        returns.index_id,
        returns.date,
        returns.level,
        returns.parent_level
    from {{ ref('int_relative_returns') }} as returns
    inner join indexes using (index_id, currency)
    where returns.return_type = 'gross' and returns.date >= indexes.first_date
    qualify
        returns.date = indexes.first_date
        or returns.date = max(returns.date) over (partition by returns.index_id, last_day(returns.date))
),

months as (
    select
        index_id,
        date as month_end,
        level / nullif(lag(level) over history, 0) - 1 as own_return,
        parent_level / nullif(lag(parent_level) over history, 0) - 1 as parent_return
    from days
    window history as (partition by index_id order by date)
),

totals as (
    select index_id, month_end, sum(contribution) as own, sum(parent_contribution) as parent
    from {{ ref('security_contributions') }}
    group by index_id, month_end
)

select index_id, month_end, totals.own, months.own_return, totals.parent, months.parent_return
from months
full join totals using (index_id, month_end)
where
    {{ differ('coalesce(own, 0)', 'coalesce(own_return, 0)', '1e-9 * (2 + coalesce(own_return, 0))') }}
    or (
        own_return is not null
        and {{ differ('coalesce(parent, 0)', 'coalesce(parent_return, 0)', '1e-9 * (2 + coalesce(parent_return, 0))') }}
    )
