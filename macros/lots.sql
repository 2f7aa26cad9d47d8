{#
    The rows of `lots` that reach the indexes in `constituents`, each beside its origin's row. A lot does unless it came
    through a merger whose acquirer the index did not hold: it must hold one key of each list in needs_one_of_each.
#}
{% macro lots_of(constituents, lots) -%}
    {{ constituents }}
    inner join {{ lots }}
        on
            {{ constituents }}.carry_id = {{ lots }}.carry_id
            and {{ constituents }}.review_date = {{ lots }}.review_date
            and {{ constituents }}.security_key = {{ lots }}.origin_key
    anti join (
        select index_id, review_date, needs_one_of_each
        from (select distinct index_id, carry_id, review_date from {{ constituents }})
        inner join (
            -- The null keeps a list that is empty.
            select *, unnest(list_append(holders, null)) as security_key
            from (
                select distinct carry_id, review_date, needs_one_of_each, unnest(needs_one_of_each) as holders
                from {{ lots }}
                where needs_one_of_each is not null
            )
        ) using (carry_id, review_date)
        left join (select index_id, review_date, security_key, true as is_held from {{ constituents }})
            using (index_id, review_date, security_key)
        group by index_id, review_date, needs_one_of_each, holders
        having count(is_held) = 0
    ) as unmet
        on
            {{ constituents }}.index_id = unmet.index_id
            and {{ constituents }}.review_date = unmet.review_date
            and {{ lots }}.needs_one_of_each = unmet.needs_one_of_each
{%- endmacro %}
