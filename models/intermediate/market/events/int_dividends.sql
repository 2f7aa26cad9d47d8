with

payments as (select * from {{ ref('int_dividend_payments') }}),
bases as (select * from {{ ref('int_share_bases') }}),

-- A dividend reflects the events before its own ex-date, and is paid on the shares held the day before it takes effect.
moved as (
    select
        payments.* exclude (amount),
        payments.amount * declared.reflected_basis as neutral_amount,
        declared.reflected_rights,
        payments.amount * (declared.reflected_basis / held.effective_basis) as amount
    from payments
    inner join bases as declared
        on payments.security_key = declared.security_key and {{ in_force('declared', 'payments.stated_date - 1') }}
    left join bases as held
        on payments.security_key = held.security_key and {{ in_force('held', 'payments.effective_date - 1') }}
)

-- A capital repayment adjusts the price at any size, and a special dividend if it is large. Special payments of one
-- ex-date add up before they are measured against the price.
select
    *,
    kind = 'capital_repayment'
    or (
        kind = 'special'
        and {{ is_large_dividend('sum(amount) over (partition by security_key, stated_date, kind)', 'previous_close') }}
    ) as adjusts_price
from moved
