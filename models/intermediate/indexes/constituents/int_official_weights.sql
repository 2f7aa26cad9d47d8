-- depends_on: {{ ref('int_locked_share_refusals') }}

with

stated as (select * from {{ ref('int_official_rows') }}),
traits as (select * from {{ ref('int_security_traits') }}),

filled as (
    select
        *,
        -- Shares have no weight where an FX rate is missing. int_market_refusals says which.
        coalesce(weight, weight_of_shares, 0) as filled_weight,
        coalesce(uncapped_weight, filled_weight) as filled_uncapped_weight
    from stated
),

rescaled as (
    select
        filled.index_id,
        filled.carry_id,
        filled.review_date,
        filled.pricing_date,
        filled.security_key,
        traits.issuer_id,
        filled.price_usd,
        filled.index_shares,
        filled.locked_value,
        {{ divide('filled.filled_weight', 'sum(filled.filled_weight) over review') }} as weight,
        {{ divide('filled.filled_uncapped_weight', 'sum(filled.filled_uncapped_weight) over review') }}
            as uncapped_weight,
        {{ divide('filled.locked_value', 'sum(filled.locked_value) over review') }} as locked_weight
    from filled
    inner join traits on filled.security_key = traits.security_key and {{ in_force('traits', 'filled.pricing_date') }}
    window review as (partition by filled.index_id, filled.review_date)
)

-- Locked shares stay when a close is corrected, so what they weigh moves. The uncapped twin keeps its shares too.
select
    * exclude (locked_weight),
    coalesce(locked_weight, weight, 0) as held_weight,
    coalesce({{ divide('locked_weight', 'weight') }}, 1) as revaluation
from rescaled
