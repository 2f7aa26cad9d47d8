{#
    raw.built_models lists what has been built since the last load: each model with the values of all variables, and each
    version of a seed with its checksum. raw.project_models lists the models that the project has. `indexbook publish`
    reads both, so that a release has every mart and never mixes builds.
    Inside another project there is no loader and no ledger, and these hooks do nothing.
#}

{% macro keeps_ledger() %}
    {{ return(execute and project_name == 'indexbook' and var('indexbook_schema', 'raw') == 'raw') }}
{% endmacro %}

{% macro start_build() %}
    {%- if not indexbook.keeps_ledger() %}{{ return('') }}{% endif -%}
    {%- if not adapter.get_relation(target.database, 'raw', 'built_models') -%}
        {{ indexbook.refuse('Nothing is loaded. Run `indexbook load DATA_DIR` first, or `make run` for the demo.') }}
    {%- endif -%}
    {%- if flags.WHICH == 'run' and not adapter.get_relation(target.database, 'seeds', 'index_defaults') -%}
        {{ indexbook.refuse('The seeds are not loaded. Run `dbt seed` first, or `dbt build` to do both.') }}
    {%- endif -%}
    {%- for setting in ['memory_limit', 'threads'] if env_var('INDEXBOOK_' ~ setting | upper, '') -%}
        set {{ setting }} = {{ indexbook.sql_text(env_var('INDEXBOOK_' ~ setting | upper)) }};
    {%- endfor -%}
    {%- if flags.WHICH in ['run', 'build', 'seed'] -%}
        delete from raw.built_models where starts_with(node, 'model.') and node in {{ indexbook.text_list(selected_resources) }}
    {%- endif -%}
{% endmacro %}

{% macro record_build(results) %}
    {%- if not indexbook.keeps_ledger() or flags.EMPTY %}{{ return('') }}{% endif -%}
    {%- set values = dict(invocation_args_dict.get('vars', {})) -%}
    {%- for name in graph.nodes['seed.indexbook.index_defaults'].config.meta.variables -%}
        {%- do values.update({name: var(name).isoformat() if var(name).isoformat is defined else var(name)}) -%}
    {%- endfor -%}
    {%- set variables = tojson(values, sort_keys=true) -%}
    {%- set nodes, settings = [], [] -%}
    {%- for result in results if result.status == 'success' and result.node.resource_type in ['model', 'seed'] -%}
        {%- do nodes.append(result.node.unique_id) -%}
        {%- do settings.append(result.node.checksum.checksum if result.node.resource_type == 'seed' else variables) -%}
    {%- endfor -%}
    {%- if nodes -%}
        create or replace table raw.project_models as
        select * from (values
            {%- for model in graph.nodes.values()
                if model.resource_type == 'model' and model.config.materialized != 'ephemeral' %}
            {{ ',' if not loop.first }}
            ({% for cell in [model.unique_id, model.schema, model.alias, model.fqn[-2]] -%}
                {{ indexbook.sql_text(cell) }}{{ ', ' if not loop.last }}
            {%- endfor %})
            {%- endfor %}
        ) as models (node, schema, name, folder);
        insert into raw.built_models
        select *, (select coalesce(max(build_number), 0) + 1 from raw.built_models)
        from (
            select unnest({{ indexbook.text_list(nodes) }}), unnest({{ indexbook.text_list(settings) }})
            except
            select node, arg_max(settings, build_number) from raw.built_models group by node
        )
    {%- endif -%}
{% endmacro %}
