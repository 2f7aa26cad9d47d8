with

totals as (select * from {{ ref('int_property_totals') }}),
cells as (select * from {{ ref('int_property_cells') }}),

-- A total less its published sectors is the hidden sectors together. So others are hidden with them, smallest
-- first, until there are at least two and together they are safe. The widest sample decides this for every indicator.
queue as (
    select
        country,
        quarter,
        sector,
        row_number() over (country_quarter order by disclosure_risk is null, {{ exact('ln(value)') }}, sector) as place,
        count(disclosure_risk) over country_quarter as risky_count
    from cells
    where indicator = 'standard_vbi' and sector <> 'All'
    window country_quarter as (partition by country, quarter)
    qualify risky_count > 0
),

trials as (
    select
        country,
        quarter,
        last_hidden.place as hidden_count,
        sum(totals.assets) as assets,
        sum(totals.base) as base
    from queue as last_hidden
    inner join queue as hidden using (country, quarter)
    inner join totals using (country, quarter)
    where
        last_hidden.place >= greatest(last_hidden.risky_count, 2)
        and hidden.place <= last_hidden.place
        and totals.sector = hidden.sector
        and totals.indicator = 'standard_vbi'
    group by country, quarter, last_hidden.place, totals.contributor
),

safe_trials as (
    select country, quarter, hidden_count
    from trials
    group by country, quarter, hidden_count
    having {{ disclosure_risk('trials') }} is null
    qualify hidden_count = min(hidden_count) over (partition by country, quarter)
)

-- Where nothing is safe the total is not published either, so the other sectors can be.
select country, quarter, queue.sector
from queue
left join safe_trials using (country, quarter)
where queue.place <= coalesce(safe_trials.hidden_count, queue.risky_count)
