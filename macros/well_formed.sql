{#
    The test that every mart has. No two rows share a key, no part of a key is missing but those in `may_be_null`,
    and no column that the mart's contract declares as a double holds NaN or infinity.
#}
{% test well_formed(model, key, may_be_null=[]) %}
    {%- set key_columns = key | map('tojson') | join(', ') %}
    select {{ key_columns }}, if(count(*) > 1, 'the key is repeated', 'a part of the key is missing') as fault
    from {{ model }}
    group by {{ key_columns }}
    having count(*) > 1{% for column in key if column not in may_be_null %} or {{ column | tojson }} is null{% endfor %}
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
