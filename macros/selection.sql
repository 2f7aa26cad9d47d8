{#
    Book, sections 2.3 and 3.1: three rounds, each in rank order, fill the N places of each `group`.

        1. priority: places up to N * entry_limit
        2. buffer:   what is held now, with a place up to N * exit_limit
        3. fill:     the rest

    `eligible` has a row for each thing that can be selected, with its rank, whether it is_held, and the size that it
    counts for: 1, or for a coverage its weight. It also has the two limits and one of the three targets.
    The result adds its place, the target N, and the round that took it as selected_by, which is null if none did.
#}
{% macro three_rounds(eligible, group) -%}
    with

    -- A place is the rank among the eligible. For a coverage, it is their cumulative weight.
    placed as (
        select
            *,
            sum(size) over (partition by {{ group }} order by rank rows unbounded preceding) as place,
            count(*) over (partition by {{ group }}) as eligible_count,
            case
                when target_coverage is not null then target_coverage
                when target_count is not null then least(target_count, eligible_count)
                else greatest(floor({{ exact('target_fraction * eligible_count') }} + 0.5), 1)
            end as target
        from {{ eligible }}
    ),

    rounds as (
        select
            *,
            case
                when {{ exact('place - entry_limit * target') }} <= 0 then 1
                when is_held and {{ exact('place - exit_limit * target') }} <= 0 then 2
                else 3
            end as round
        from placed
    )

    -- Round by round, each is taken while the total ahead of it is below the target.
    select
        *,
        case
            when {{ exact('sum(size) over queue - size - target') }} < 0 then ['priority', 'buffer', 'fill'][round]
        end as selected_by
    from rounds
    window queue as (partition by {{ group }} order by round, rank rows unbounded preceding)
{%- endmacro %}

{# The descriptors that a parent built by rule ranks by, or can set a floor on. #}
{% macro parent_descriptors() %}
    {{ return([
        'market_value', 'issuer_value', 'traded_value_3m', 'traded_ratio_12m', 'trading_frequency_3m', 'float_factor',
        'months_listed',
    ]) }}
{% endmacro %}
