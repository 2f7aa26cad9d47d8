with recursive

effects as (select * from {{ ref('int_effective_dates') }}),
events as (select * from {{ ref('stg_corporate_events') }}),
payments as (select * from {{ ref('int_dividend_payments') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
tenders as (select * from {{ ref('int_tender_fractions') }}),

numbered as (
    select
        *,
        row_number() over (partition by security_key, effective_date order by stated_date desc) as steps_back
    from effects
),

-- What one share gets on each ex-date.
entitlements as (
    select
        effects.security_key,
        stated_date,
        if(events.event_type = 'split', events.ratio, null) as split,
        if(events.event_type = 'rights_issue', events.ratio, null) as rights,
        events.price * effects.terms_to_quote as rights_price
    from events
    inner join effects using (security_id, stated_date)
    union all by name
    select security_key, stated_date, amount as paid from payments
    union all by name
    select security_key, stated_date, distribution as paid from spin_offs
    union all by name
    select security_key, stated_date, first_fraction * offer_price as paid, first_fraction as sold from tenders
),

steps as materialized (
    select
        security_key,
        numbered.effective_date,
        numbered.steps_back,
        coalesce(product(entitlements.split), 1) - coalesce(sum(entitlements.sold), 0) as shares,
        coalesce(sum(entitlements.paid), 0) as paid,
        coalesce(sum(entitlements.rights), 0) as rights,
        coalesce(max(entitlements.rights_price) filter (where entitlements.rights is not null), 0) as rights_price
    from numbered
    semi join numbered as earlier
        on
            numbered.security_key = earlier.security_key
            and numbered.effective_date = earlier.effective_date
            and numbered.steps_back + 1 = earlier.steps_back
    left join entitlements using (security_key, stated_date)
    group by security_key, numbered.effective_date, numbered.steps_back
),

-- After the last ex-date of a day, a share is worth the close. Before it, it was worth all that it then got.
prices as (
    select security_key, effective_date, steps_back, close as ex_price from numbered
    where steps_back = 1
    union all
    select
        security_key,
        effective_date,
        steps_back + 1 as steps_back,
        steps.shares * prices.ex_price + steps.paid + steps.rights * greatest(prices.ex_price - steps.rights_price, 0)
            as ex_price
    from prices
    inner join steps using (security_key, effective_date, steps_back)
)

select
    numbered.* exclude (steps_back),
    prices.ex_price
from numbered
inner join prices using (security_key, effective_date, steps_back)
