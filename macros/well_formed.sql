{#
    The test that every mart has. No two rows share a key, no part of a key is missing but those in `may_be_null`,
    and no column that the mart's contract declares as a double holds NaN or infinity.
#}
{% test well_formed(model, key, may_be_null=[]) %}
    {%- set key_columns = key | map('tojson') | join(', ') %}
    select {{ key_columns }}, 'the key is repeated' as fault
    from {{ model }}
    -- Counting hashes first is much quicker on millions of rows. The keys themselves then decide.
    where hash({{ key_columns }}) in (
        select hash({{ key_columns }}) from {{ model }} group by all having count(*) > 1
    )
    group by {{ key_columns }}
    having count(*) > 1
    union all
    select {{ key_columns }}, 'a part of the key is missing' as fault
    from {{ model }}
    where {{ key | reject('in', may_be_null) | map('tojson') | join(' is null or ') }} is null
    {%- set contract = graph.nodes['model.indexbook.' ~ model.identifier].columns.values() if execute else [] %}
    {%- for column in contract if column.data_type == 'double' %}
    {%- if loop.first %}
    union all
    select {{ key_columns }}, 'a number is NaN or infinite' as fault
    from {{ model }}
    {%- endif %}
    {{ 'where' if loop.first else 'or' }} not isfinite({{ column.name | tojson }})
    {%- endfor %}
{% endtest %}
