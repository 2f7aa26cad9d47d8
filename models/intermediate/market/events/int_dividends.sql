with

dividends as (select * from {{ ref('stg_dividends') }}),
securities as (select * from {{ ref('int_securities') }}),
effects as (select * from {{ ref('int_effective_dates') }}),
bases as (select * from {{ ref('int_share_bases') }}),

-- A dividend reflects the events before its own ex-date, and is paid on the shares held the day before it takes effect.
moved as (
    select
        securities.security_key,
        dividends.ex_date,
        dividends.kind,
        effects.effective_date,
        effects.close,
        effects.previous_close,
        dividends.amount * declared.reflected_basis as neutral_amount,
        declared.reflected_rights,
        dividends.amount * (declared.reflected_basis / held.effective_basis) as amount
    from dividends
    inner join securities on dividends.security_id = securities.security_id
    inner join bases as declared
        on securities.security_key = declared.security_key and {{ in_force('declared', 'dividends.ex_date - 1') }}
    left join effects on securities.security_key = effects.security_key and dividends.ex_date = effects.ex_date
    left join bases as held
        on securities.security_key = held.security_key and {{ in_force('held', 'effects.effective_date - 1') }}
)

select
    *,
    coalesce(
        kind = 'special' and {{ exact(divide('amount', 'previous_close')) }} >= {{ var('large_dividend_threshold') }},
        false
    ) as is_large
from moved
