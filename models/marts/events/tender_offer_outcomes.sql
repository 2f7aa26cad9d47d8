with

tenders as (select * from {{ ref('int_tender_factors') }}),
ids as (select * from {{ ref('int_security_ids') }}),
positions as (select * from {{ ref('int_positions') }}),
index_values as (select * from {{ ref('int_index_values') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

-- What the later factor adds to that day's price return, in each index and parent that holds the security.
impacts as (
    select
        tenders.security_key,
        tenders.ex_date,
        positions.index_id,
        positions.scaled_shares * tenders.result_close * (tenders.result_paf - 1) / rates.spot
        / index_values.closing_value as index_impact
    from tenders
    inner join positions
        on
            tenders.security_key = positions.security_key
            and {{ date_bucket('tenders.result_date') }} = positions.bucket
            and {{ in_force('positions', 'tenders.result_date - 1') }}
    inner join rates on positions.currency = rates.currency and tenders.result_date = rates.date
    inner join index_values
        on
            positions.index_id = index_values.index_id
            and {{ add_business_days('tenders.result_date', -1) }} = index_values.date
    where tenders.result_paf is not null and index_values.closing_value > 0
)

select
    ids.security_id,
    ex_date,
    impacts.index_id,
    tenders.offer_type,
    tenders.tender_rule,
    tenders.premium,
    tenders.entitlement,
    tenders.gain,
    tenders.final_proration,
    tenders.paf,
    case when tenders.paf is not null then tenders.effective_date end as paf_date,
    tenders.result_paf,
    case when tenders.result_paf is not null then tenders.result_date end as result_paf_date,
    if(tenders.tender_rule = 'threshold', ex_date, tenders.result_date) as share_change_date,
    impacts.index_impact,
    coalesce(abs(impacts.index_impact) > {{ var('correction_threshold') }}, false) as exceeds_correction_threshold
from tenders
left join impacts using (security_key, ex_date)
inner join {{ id_on('tenders.security_key', 'tenders.ex_date') }}
