with

tenders as (select * from {{ ref('int_tender_factors') }}),
ids as (select * from {{ ref('int_security_ids') }}),
impacts as (select * from {{ ref('int_tender_impacts') }}),
starts as (select * from {{ ref('int_starts') }})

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
    case
        -- An open market buyback waits for a review of the parent.
        when tenders.offer_type = 'open_market' then null
        -- Only a fixed price above the market says in advance that the shares will be bought.
        when tenders.applied_rule = 'threshold' and {{ exact('tenders.premium') }} > 0 then ex_date
        else tenders.result_date
    end as share_change_date,
    impacts.index_impact,
    coalesce(abs(impacts.index_impact) > {{ var('correction_threshold') }}, false) as exceeds_correction_threshold
from tenders
left join impacts using (security_key, ex_date)
inner join ids on tenders.security_key = ids.security_key and {{ in_force('ids', 'tenders.ex_date') }}
-- With `since`, an earlier result may have moved an index on a day that is left out.
where
    impacts.index_id is not null
    or not {{ is_left_out('tenders.result_date', '(select max(starts.built_from) from starts)') }}
