with

closes as (select * from {{ ref('int_closes') }}),
carried as (select * from {{ ref('int_carried_prices') }}),
spells as (select * from {{ ref('int_parent_spells') }}),
securities as (select * from {{ ref('int_securities') }}),

gaps as (
    select
        carried.security_key,
        min(carried.date) as date,
        carried.close_date as row_date,
        count(*) as days,
        'has no close for' as symptom
    from carried
    semi join spells on carried.security_key = spells.security_key and {{ in_force('spells', 'carried.date') }}
    group by carried.security_key, carried.close_date
),

-- A vendor that fills gaps with the last price leaves a run of equal closes.
repeats as (
    select
        closes.security_key,
        closes.date,
        coalesce(closes.date <> lag(closes.next_close_date) over history, true) as starts_run
    from closes
    semi join spells on closes.security_key = spells.security_key and {{ in_force('spells', 'closes.date') }}
    where closes.close = closes.previous_close
    window history as (partition by closes.security_key order by closes.date)
),

numbered as (
    select
        *,
        count_if(starts_run) over (partition by security_key order by date) as run
    from repeats
),

stale as (
    select * from gaps
    union all
    select
        security_key,
        min(date) as date,
        min(date) as row_date,
        count(*) as days,
        'repeats the same close for' as symptom
    from numbered
    group by security_key, run
)

select
    if(stale.days >= {{ var('stale_warning_days') }}, 'warning', 'notice') as severity,
    'stale_price' as check_name,
    'prices' as table_name,
    securities.security_id,
    stale.date,
    stale.row_date,
    stale.date + cast(stale.days * 7 / 5 as integer) as until,
    concat(
        securities.security_id, ' ', stale.symptom, ' ', stale.days, ' business days from ', stale.date,
        '. The stale price is used. Add the missing closes or its delisting, or accept this if it was suspended.'
    ) as message
from stale
inner join securities using (security_key)
where stale.days >= {{ var('stale_notice_days') }}
