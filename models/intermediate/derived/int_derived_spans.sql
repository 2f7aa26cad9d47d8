with

derived as (select * from {{ ref('int_derived_indexes') }}),
underlying as (select * from {{ ref('int_underlying_levels') }})

-- It can start on the underlying's first day or, with a volatility target, on the eve of the first full windows.
select
    index_id,
    min(underlying.date) filter (where underlying.day_number = derived.lead_days - 1) as first_possible_date,
    coalesce(derived.base_date, first_possible_date) as base_date,
    max(underlying.date) as last_date,
    max(underlying.date) filter (where underlying.underlying_level is null) as last_date_without_rate
from underlying
inner join derived using (index_id)
group by index_id, derived.base_date
