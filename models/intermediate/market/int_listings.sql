with

traits as (select * from {{ ref('int_security_traits') }}),
closes as (select * from {{ ref('int_closes') }}),
rates as (select * from {{ ref('int_currency_rates') }}),

changes as (
    select security_key, valid_from as stated_from, quote_currency, currency, units_per_major
    from traits
    qualify quote_currency is distinct from lag(quote_currency) over (partition by security_key order by valid_from)
),

-- A price that is carried forward stays in its currency, so a change takes effect with the first close.
effective as (
    select changes.*, stated_from as valid_from, false as has_earlier_close
    from changes
    where stated_from = {{ beginning_of_time() }}
    union all
    select changes.*, min(closes.date) as valid_from, arg_min_null(closes.previous_close, closes.date) is not null
    from changes
    inner join closes on changes.security_key = closes.security_key and changes.stated_from <= closes.date
    where changes.stated_from > {{ beginning_of_time() }}
    group by
        changes.security_key, changes.stated_from, changes.quote_currency, changes.currency, changes.units_per_major
    qualify changes.stated_from = max(changes.stated_from) over (partition by changes.security_key, min(closes.date))
),

linked as (
    select
        *,
        {{ until_next('valid_from', 'security_key') }} as valid_to,
        lag(currency) over history as earlier_currency,
        lag(units_per_major) over history as earlier_units
    from effective
    window history as (partition by security_key order by valid_from)
)

select
    linked.* exclude (has_earlier_close, earlier_units),
    if(
        linked.has_earlier_close,
        {{ convert(
            'linked.earlier_units / linked.units_per_major', 'linked.currency', 'own.spot',
            'linked.earlier_currency', 'earlier.spot'
        ) }},
        1
    ) as conversion,
    product(conversion) over (partition by linked.security_key order by linked.valid_from) as to_first_currency
from linked
left join rates as own on linked.currency = own.currency and linked.valid_from = own.date
left join rates as earlier on linked.earlier_currency = earlier.currency and linked.valid_from = earlier.date
