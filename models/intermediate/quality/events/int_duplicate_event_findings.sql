with

events as (select * from {{ ref('stg_corporate_events') }}),
offers as (select * from {{ ref('stg_tender_offers') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
payments as (select * from {{ ref('int_dividend_payments') }}),
securities as (select * from {{ ref('int_securities') }}),

listed as (
    select
        security_id,
        stated_date,
        event_type,
        -- Two sources may round differently.
        concat_ws(
            ' ', printf('%.3g', ratio), if(event_type = 'rights_issue', printf('%.3g', price), ''), related_security_id
        ) as terms,
        if(event_type = 'split', ratio, null) as factor,
        'corporate_events' as table_name,
        {{ row_of('events', 'corporate_events') }} as place
    from events
    where not is_exit
    union all by name
    select
        security_id,
        stated_date,
        'tender_offer' as event_type,
        concat_ws(' ', offer_price, sought_fraction) as terms,
        'tender_offers' as table_name,
        {{ row_of('offers', 'tender_offers') }} as place
    from offers
)

select
    'warning' as severity,
    'duplicate_event' as check_name,
    table_name,
    security_id,
    stated_date as date,
    factor,
    concat(
        security_id, ' has the same ', replace(event_type, '_', ' '), ' on ', lag(stated_date) over alike, ' and on ',
        stated_date, ' (', place, '). Both are applied. If it is listed twice, keep the row with the ex-date.'
    ) as message
from listed
window alike as (partition by security_id, event_type, terms order by stated_date)
qualify stated_date - lag(stated_date) over alike <= 45

union all by name

-- Some vendors give a spin-off as a dividend of its value.
select
    'warning' as severity,
    'duplicate_event' as check_name,
    'dividends' as table_name,
    securities.security_id,
    payments.ex_date as date,
    concat(
        securities.security_id, ' has a spin-off and a dividend of about the same value on ', payments.ex_date, ' (',
        {{ row_of('payments', 'dividends') }}, '). Both are paid. If the dividend stands for the spin-off, remove it.'
    ) as message
from payments
inner join spin_offs using (security_key, effective_date)
inner join securities using (security_key)
where payments.amount between 0.85 * spin_offs.distribution and 1.15 * spin_offs.distribution
