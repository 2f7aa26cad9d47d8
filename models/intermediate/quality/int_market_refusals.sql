{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

fx_needs as (select * from {{ ref('int_fx_needs') }}),
fx_rates as (select * from {{ ref('int_fx_quotes') }}),
members as (select * from {{ ref('int_members') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
traits as (select * from {{ ref('int_security_traits') }}),
securities as (select * from {{ ref('int_securities') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
fundamentals as (select * from {{ ref('stg_fundamentals') }})

select
    'fx_rates' as source_file,
    cast(null as integer) as source_line,
    if(
        base.currency = 'USD',
        concat('no ', fx_needs.currency, ' rate on or before ', fx_needs.date, '. It is needed ', fx_needs.purpose),
        concat(
            'there are no rates, so all figures are in ', base.currency, ', but ', fx_needs.currency, ' is needed ',
            fx_needs.purpose, ' on ', fx_needs.date, '. Add rates per US dollar for ', base.currency,
            ' and ' || nullif(fx_needs.currency, 'USD')
        )
    ) as cause
from fx_needs
cross join {{ ref('int_base_currency') }} as base
anti join fx_rates on fx_needs.currency = fx_rates.currency and fx_needs.date >= fx_rates.date

union all
select distinct
    coalesce(traits.source_file, 'securities'),
    traits.source_line,
    concat(
        'country ', traits.country, ' of ', members.security_id, ' has no region in ', reviews.index_id,
        '. Add a row to index_regions for it or for the country *, which stands for all others'
    )
from members
inner join reviews using (members_key)
inner join traits on members.security_key = traits.security_key and {{ in_force('traits', 'reviews.pricing_date') }}
where members.region is null

union all
select
    coalesce(spin_offs.source_file, 'corporate_events'),
    spin_offs.source_line,
    concat(
        'the spin-off of ', children.security_id, ' from ', sources.security_id, ' on ', spin_offs.effective_date,
        if(
            children.exit_date < spin_offs.effective_date,
            concat(' comes after it merged or delisted, on ', children.exit_date),
            ' has no price. Give the event a price, or the security a close on that day'
        )
    )
from spin_offs
inner join securities as sources on spin_offs.security_key = sources.security_key
inner join securities as children on spin_offs.child_key = children.security_key
where spin_offs.child_close is null or children.exit_date < spin_offs.effective_date

union all
select
    coalesce(source_file, 'corporate_events'),
    source_line,
    concat(
        'the merger of ', security_id, ' on ', date, ' cannot be valued: its acquirer has no price, or there is no ',
        'FX rate between the two. Give the event a price'
    )
from {{ ref('int_exit_closes') }}
where close is null

-- A blank available_date takes a default, which can make two rows the same version.
union all
select
    coalesce(max(source_file), 'fundamentals'),
    max(source_line),
    concat(security_id, ' has more than one row for ', period_end, ' that is available on ', available_date)
from fundamentals
group by security_id, period_end, available_date
having count(*) > 1
