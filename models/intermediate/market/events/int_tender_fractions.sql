with

terms as (select * from {{ ref('int_tender_terms') }}),

-- A Dutch auction has no price until its results. An open market buyback never has a factor.
ruled as (
    select
        *,
        {{ one_of('tender_rule', ['complementary', 'threshold', 'offer_ratio', 'results_only']) }} as tender_rule,
        case
            when offer_type = 'fixed_price' then tender_rule
            when offer_type = 'dutch_auction' and tender_rule <> 'threshold' then 'results_only'
        end as applied_rule,
        if(tender_rule = 'offer_ratio', sought_fraction, minimum_entitlement) as entitlement,
        premium * entitlement as gain
    from terms
),

-- The part of a holding that is taken to be bought: as estimated on the ex-date, and in the end.
booked as (
    select
        *,
        case
            when applied_rule in ('complementary', 'offer_ratio') and {{ exact('premium') }} > 0 then entitlement
            when
                applied_rule = 'threshold'
                and {{ exact('premium') }} > {{ var('tender_min_premium') }}
                and {{ exact('gain') }} > {{ var('tender_min_gain') }}
                then entitlement
        end as first_fraction,
        case
            when applied_rule <> 'threshold' and {{ exact('premium') }} > 0 and result_date is not null
                then final_proration
        end as final_fraction
    from ruled
)

select * from booked
