{#- The columns of this mart's contract. descriptor_scores has the contribution of any other descriptor. -#}
{%- set descriptors = [
    'roe', 'earnings_variability', 'cash_roa', 'leverage', 'earnings_yield', 'forward_earnings_yield',
    'book_to_price', 'dividend_yield', 'momentum_6m', 'momentum_12m', 'beta',
] -%}
{%- set factors = ['quality', 'value', 'momentum', 'volatility'] -%}

with

ranks as (select * from {{ ref('int_ranks') }}),
terms as (select * from {{ ref('int_factor_terms') }}),
styles as (select * from {{ ref('int_style_exposures') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
indexes as (select * from {{ ref('int_indexes') }}),
reviews as (select * from {{ ref('int_detailed_reviews') }}),
periods as (select * from {{ ref('int_review_periods') }}),
members as (select * from {{ ref('int_members') }}),
eligibility as (select * from {{ ref('int_eligibility') }}),
selection as (select * from {{ ref('int_selection') }}),
rule_weights as (select * from {{ ref('int_rule_weights') }}),
limits as (select * from {{ ref('int_limit_outcomes') }}),
constituents as (select * from {{ ref('int_constituents') }}),
pre_review as (select * from {{ ref('int_pre_review_weights') }}),

-- What each factor counts for, also by the descriptors that make it up.
multipliers as (
    select
        {%- for descriptor in descriptors %}
        coalesce(max(weight) filter (where descriptor = '{{ descriptor }}'), 0) as {{ descriptor }},
        {%- endfor %}
        {%- for factor in factors %}
        max(weight) filter (where factor = '{{ factor }}') as {{ factor }},
        {%- endfor %}
        index_id
    from factor_weights
    left join descriptors using (factor)
    group by index_id
),

wide_terms as (
    select
        {%- for descriptor in descriptors %}
        sum(if(descriptor = '{{ descriptor }}', term, 0)) as {{ descriptor }},
        {%- endfor %}
        scoring_key,
        security_key
    from terms
    semi join reviews using (scoring_key)
    where term is not null
    group by scoring_key, security_key
),

capped as (
    select index_id, review_date, unnest(security_keys) as security_key from limits
    where level = 'issuer' and is_at_upper
)

select
    index_id,
    review_date,
    members.security_id,
    {%- for descriptor in descriptors %}
    wide_terms.{{ descriptor }} * multipliers.{{ descriptor }} as {{ descriptor }}_contribution,
    {%- endfor %}
    {%- for factor in factors %}
    styles.{{ factor }}_z * multipliers.{{ factor }} as {{ factor }}_contribution,
    {%- endfor %}
    ranks.composite_z,
    ranks.score,
    ranks.rank,
    {%- for name, multiple in {
        'priority_rank': 'indexes.entry_limit', 'target_count': 1, 'buffer_rank': 'indexes.exit_limit',
    }.items() %}
    if(indexes.target_coverage is null, try_cast(floor({{ exact('selection.target * ' ~ multiple) }}) as bigint), null)
        as {{ name }},
    {%- endfor %}
    pre_review.weight is not null as was_constituent,
    constituents.weight is not null as is_selected,
    case
        when reviews.rule_kind is not null
            then coalesce(
                selection.selection_reason,
                rule_weights.selection_reason,
                {{ exclusion_reason('was_constituent', 'indexes', 'eligibility', 'selection') }}
            )
    end as computed_rule,
    if(reviews.is_official, 'official', computed_rule) as rule,
    members.closing_parent_weight as parent_weight,
    constituents.target_weight,
    if(is_selected, coalesce(constituents.current_weight, pre_review.uncapped_weight, 0), null) as current_weight,
    constituents.buffered_weight,
    coalesce(pre_review.weight, 0) as weight_before,
    coalesce(constituents.weight, 0) as weight,
    capped.security_key is not null as is_capped,
    eligibility.selection_group,
    selection.place,
    selection.target,
    ranks.tilt,
    constituents.capped_weight
from ranks
inner join reviews using (index_id, review_date)
semi join periods using (index_id, review_date)
inner join indexes using (index_id)
inner join members using (members_key, security_key)
inner join styles using (scoring_key, security_key)
left join wide_terms using (scoring_key, security_key)
left join multipliers using (index_id)
left join eligibility using (index_id, review_date, security_key)
left join selection using (index_id, review_date, security_key)
left join rule_weights using (index_id, review_date, security_key)
left join constituents using (index_id, review_date, security_key)
left join pre_review using (index_id, review_date, security_key)
left join capped using (index_id, review_date, security_key)
