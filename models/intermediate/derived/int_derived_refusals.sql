{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

derived as (select * exclude (base_date) from {{ ref('int_derived_indexes') }}),
spans as (select * from {{ ref('int_derived_spans') }}),
official as (select * from {{ ref('int_official_levels') }}),

faults as (
    select
        *,
        {{ add_business_days('spans.base_date', '(1 - derived.lead_days)') }} as first_date_read,
        case
            when spans.base_date < coalesce(spans.first_possible_date, spans.last_date + 1)
                then concat(
                    'has the base_date ', spans.base_date, ', but ',
                    coalesce(
                        'the first day possible is ' || spans.first_possible_date,
                        concat(derived.underlying_id, ' is still too short')
                    ),
                    if(
                        derived.volatility_target is null,
                        concat(', when ', derived.underlying_id, ' starts'),
                        concat(', since its longest window needs ', list_max(derived.windows), ' returns')
                    )
                )
            when first_date_read <= spans.last_date_without_rate
                then concat(
                    'needs a ', if(derived.currency = 'USD', derived.underlying_currency, derived.currency),
                    ' rate on or before ', first_date_read,
                    '. Add it to fx_rates, or give a later base_date'
                )
        end as cause
    from spans
    inner join derived using (index_id)
)

select index_id, source_file, source_line, concat('the derived index ', index_id, ' ', cause) as cause
from faults
where cause is not null

union all
select
    index_id,
    coalesce(min(official.source_file), 'official_levels'),
    min(official.source_line),
    concat(
        'the derived index ', index_id, ' has official levels up to ', max(official.date),
        ', but its underlying ends on ',
        spans.last_date, '. Add the missing levels of the underlying'
    )
from official
inner join spans using (index_id)
where official.date > spans.last_date
group by index_id, spans.last_date
