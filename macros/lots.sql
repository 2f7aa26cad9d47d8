{#
    Whether a row of int_lots reaches an index that holds `held_keys` at the lot's review. It does unless
    it came through a merger whose acquirer the index did not hold.
#}
{% macro reaches_index(lots, held_keys) -%}
    case
        when {{ lots }}.needs_one_of_each is null then true
        else list_bool_and([list_has_any(holders, {{ held_keys }}) for holders in {{ lots }}.needs_one_of_each])
    end
{%- endmacro %}

{# The rows of `lots` that reach the indexes in `constituents`, each beside its origin's row. #}
{% macro lots_of(constituents, lots) -%}
    {{ constituents }}
    inner join {{ lots }}
        on
            {{ constituents }}.carry_id = {{ lots }}.carry_id
            and {{ constituents }}.review_date = {{ lots }}.review_date
            and {{ constituents }}.security_key = {{ lots }}.origin_key
    inner join (
        select index_id, review_date, list(security_key) as held_keys
        from {{ constituents }}
        group by index_id, review_date
    ) as baskets
        on
            {{ constituents }}.index_id = baskets.index_id
            and {{ constituents }}.review_date = baskets.review_date
            and {{ reaches_index(lots, 'baskets.held_keys') }}
{%- endmacro %}
