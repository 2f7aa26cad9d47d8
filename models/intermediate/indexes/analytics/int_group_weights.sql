with

weights as (select * from {{ ref('int_month_end_weights') }}),
indexes as (select * from {{ ref('int_indexes') }}),
sectors as (select * from {{ ref('sectors') }}),

totals as (
    select
        index_id,
        date,
        country,
        gics_sector,
        sum(weight) as weight,
        coalesce(sum(weight * next_return), 0) as contribution
    from weights
    group by grouping sets ((index_id, date, country), (index_id, date, gics_sector))
),

named as (
    select
        totals.index_id,
        totals.date,
        if(totals.country is null, 'sector', 'country') as dimension,
        coalesce(totals.country, sectors.name) as category,
        totals.weight,
        totals.contribution
    from totals
    left join sectors on totals.gics_sector = sectors.gics_sector
),

own as (
    select
        named.*,
        indexes.parent_id
    from named
    inner join indexes on named.index_id = indexes.index_id
),

index_dates as (select distinct index_id, parent_id, date from own),

parents as (
    select
        index_dates.index_id,
        named.* exclude (index_id)
    from index_dates
    inner join named on index_dates.parent_id = named.index_id and index_dates.date = named.date
)

select
    index_id,
    date,
    dimension,
    category,
    coalesce(own.weight, 0) as weight,
    -- With no parent on that day there is nothing to compare with.
    if(count(parents.weight) over (partition by index_id, date) > 0, coalesce(parents.weight, 0), null)
        as parent_weight,
    coalesce(own.contribution, 0) as contribution,
    coalesce(parents.contribution, 0) as parent_contribution
from own
full join parents using (index_id, date, dimension, category)
