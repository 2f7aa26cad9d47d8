with

lots as (select * from {{ ref('int_index_lots') }}),
bases as (select * from {{ ref('int_share_bases') }}),

arrivals as (
    select
        index_id,
        security_key,
        review_date,
        valid_from,
        least(valid_to, end_date) as departure_date,
        sum(units) as units,
        -- A spin-off inherits its source's constraint factor, which came with the source's earliest shares.
        first(constraint_factor order by is_from_merger, arrival_dates, origin_key) as constraint_factor
    from lots
    where valid_from < departure_date
    group by index_id, security_key, review_date, valid_from, departure_date
),

later as (
    select distinct index_id, security_key, review_date from lots
    where valid_from > review_date
),

-- Later arrivals add to a holding, and leave its constraint factor as it was. Few holdings have any, so only those are
-- sorted for the running total.
holdings as (
    select index_id, security_key, valid_from, departure_date as valid_to, units, constraint_factor
    from arrivals
    anti join later using (index_id, security_key, review_date)
    union all
    select
        index_id,
        security_key,
        valid_from,
        coalesce(lead(valid_from) over stay, departure_date) as valid_to,
        sum(units) over stay as units,
        first_value(constraint_factor) over stay as constraint_factor
    from arrivals
    semi join later using (index_id, security_key, review_date)
    window stay as (partition by index_id, security_key, review_date, departure_date order by valid_from)
)

-- Splits and rights issues multiply the shares by their PAF.
select
    holdings.index_id,
    holdings.security_key,
    greatest(holdings.valid_from, bases.valid_from) as valid_from,
    least(holdings.valid_to, bases.valid_to) as valid_to,
    holdings.units * bases.effective_basis as shares,
    holdings.constraint_factor
from holdings
inner join bases on holdings.security_key = bases.security_key and {{ overlap('holdings', 'bases') }}
