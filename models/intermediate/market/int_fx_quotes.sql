with

own as (select * from {{ ref('stg_fx_rates') }}),
currencies as (select * from {{ ref('stg_currencies') }}),

retired as (
    select currencies.*, coalesce(max(own.stated_date), {{ beginning_of_time() }}) as last_quote
    from currencies
    left join own on currencies.currency = own.currency
    where currencies.successor is not null
    group by all
)

select currency, date, stated_date, spot, forward_1m, source_file, source_line from own

union all
-- A retired currency follows its successor, at the fixed rate, after its own last quote.
select
    retired.currency,
    own.date,
    own.stated_date,
    own.spot * retired.units_per_successor as spot,
    own.forward_1m * retired.units_per_successor as forward_1m,
    own.source_file,
    own.source_line
from retired
inner join own on retired.successor = own.currency and retired.last_quote < own.stated_date
semi join {{ ref('int_currencies_in_use') }} as used on retired.currency = used.currency
