with recursive

reviews as (select * from {{ ref('int_index_reviews') }}),
universe as (select * from {{ ref('int_universe') }}),
official as (select * from {{ ref('int_official_weights') }}),
departures as (select * from {{ ref('int_departures') }}),
transfers as (select * from {{ ref('int_transfers') }}),
bases as (select * from {{ ref('int_share_bases') }}),

-- What can be bought at a final review: the members, or those that an official review lists.
origins as (
    select carriers.carry_id, review_date, universe.security_key, universe.price_usd
    from universe
    inner join (
        select distinct carry_id, parent_id, review_date from reviews
        where status = 'final' and not is_official
    ) as carriers using (parent_id, review_date)
    union distinct
    select carry_id, review_date, security_key, price_usd from official
    where pricing_date = review_date
),

lots as (
    -- One US dollar of each, in units that splits and rights issues do not change.
    select
        origins.carry_id,
        origins.review_date,
        origins.security_key as origin_key,
        origins.security_key,
        origins.review_date as valid_from,
        departures.departure_date as valid_to,
        1 / (origins.price_usd * bases.effective_basis) as units,
        'review' as cause,
        cast(null as integer) as from_key,
        [origins.review_date] as arrival_dates,
        cast([] as integer[][]) as mergers
    from origins
    inner join bases on origins.security_key = bases.security_key and {{ in_force('bases', 'origins.review_date') }}
    inner join departures
        on
            origins.carry_id = departures.carry_id
            and origins.security_key = departures.security_key
            and {{ in_force('departures', 'origins.review_date + 1') }}

    union all

    -- What it becomes: a spin-off goes to shares held the day before, a merger to shares held until its date.
    select
        lots.carry_id,
        lots.review_date,
        lots.origin_key,
        transfers.to_key as security_key,
        transfers.date as valid_from,
        departures.departure_date as valid_to,
        lots.units * transfers.unit_ratio as units,
        transfers.event_type as cause,
        transfers.from_key,
        list_prepend(transfers.date, lots.arrival_dates) as arrival_dates,
        if(
            transfers.event_type = 'merger',
            list_append(lots.mergers, [transfers.from_key, transfers.to_key]),
            lots.mergers
        ) as mergers
    from lots
    inner join transfers on lots.security_key = transfers.from_key
    inner join departures
        on
            lots.carry_id = departures.carry_id
            and transfers.to_key = departures.security_key
            and {{ in_force('departures', 'transfers.date') }}
    where
        case transfers.event_type
            when 'spin_off' then lots.valid_from < transfers.date and transfers.date <= lots.valid_to
            when 'merger'
                then
                    transfers.date = lots.valid_to
                    and not list_contains(lots.mergers, [transfers.from_key, transfers.to_key])
        end
),

-- A merger pays shares only to an index that holds the acquirer already, through one of these origins.
merger_holders as (
    select
        lots.carry_id,
        lots.review_date,
        [transfers.from_key, transfers.to_key] as merger,
        list(distinct lots.origin_key order by lots.origin_key) as holder_keys
    from transfers
    inner join lots on transfers.to_key = lots.security_key and transfers.date between lots.valid_from and lots.valid_to
    where transfers.event_type = 'merger' and len(lots.mergers) = 0
    group by lots.carry_id, lots.review_date, transfers.from_key, transfers.to_key
),

paths as (select distinct carry_id, review_date, mergers, unnest(mergers) as merger from lots),

conditions as (
    select
        carry_id,
        review_date,
        paths.mergers,
        list(coalesce(merger_holders.holder_keys, []) order by merger) as needs_one_of_each
    from paths
    left join merger_holders using (carry_id, review_date, merger)
    group by carry_id, review_date, paths.mergers
)

select
    lots.* exclude (mergers),
    conditions.needs_one_of_each
from lots
left join conditions using (carry_id, review_date, mergers)
