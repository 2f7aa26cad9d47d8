with

definitions as (select * from {{ ref('stg_index_definitions') }}),
settings as (select * from {{ ref('int_index_settings') }}),
fields as (select * from {{ ref('int_fields') }}),

spellings as (
    select map(list(spelling), list(field)) as known
    from (
        select spelling, min(field) as field from fields
        group by spelling
    )
),

resolved as (
    select
        index_id,
        map(list(setting), list(value)) as cells
    from settings
    where is_used
    group by index_id
)

select
    definitions.index_id,
    coalesce(definitions.name, definitions.index_id) as name,
    definitions.based_on,
    coalesce(definitions.enabled, true)
    and ({{ var('build_min_vol') }} or cells['method'] <> 'min_vol')
    {%- if var('only_indexes') %}
    and definitions.index_id not in (select unwanted.index_id from {{ ref('stg_unwanted_indexes') }} as unwanted)
    {%- endif %} as enabled,
    {%- for setting in ['parent_id', 'method', 'review_day', 'extra_reviews', 'calendar_id', 'weighting', 'detail'] %}
    cells['{{ setting }}'] as {{ setting }},
    {%- endfor %}
    coalesce(cells['score_transform'], 'none') as score_transform,
    cast(cells['first_review_date'] as date) as first_review_date,
    {%- for setting in ['data_lag_months', 'weights_lag_days', 'target_count'] %}
    cast(cells['{{ setting }}'] as integer) as {{ setting }},
    {%- endfor %}
    {%- for setting in [
        'base_value', 'target_fraction', 'target_coverage', 'selection_buffer', 'tilt_power', 'turnover_buffer',
        'issuer_cap', 'large_issuer_threshold', 'large_issuer_total', 'limit_step', 'limit_tolerance',
    ] %}
    cast(cells['{{ setting }}'] as double) as {{ setting }},
    {%- endfor %}
    coalesce(cast(cells['entry_limit'] as double), 1 - cast(cells['selection_buffer'] as double)) as entry_limit,
    coalesce(cast(cells['exit_limit'] as double), 1 + cast(cells['selection_buffer'] as double)) as exit_limit,
    cast(coalesce(cells['largest_issuer_cap'], cells['issuer_cap']) as double) as largest_issuer_cap,
    -- A month that cannot be read is null, and a name that is unknown stays as it is. Both are refused.
    -- With `listed` there are no months at all.
    {%- for setting in ['review_months', 'reweight_months'] %}
    if(lower(cells['review_months']) = 'listed', null, {{ month_numbers("cells['" ~ setting ~ "']") }})
        as {{ setting }},
    {%- endfor %}
    {%- for setting in ['peer_groups', 'rescore_within'] %}
    [
        coalesce(known[{{ loosely('word') }}], word)
        for word in {{ words("nullif(cells['" ~ setting ~ "'], 'none')") }}
    ] as {{ setting }},
    {%- endfor %}
    {%- for setting in ['rank_by', 'select_within', 'tilt'] %}
    coalesce(known[{{ loosely("cells['" ~ setting ~ "']") }}], cells['{{ setting }}']) as {{ setting }},
    {%- endfor %}
    definitions.source_file,
    definitions.source_line
from definitions
left join resolved on definitions.index_id = resolved.index_id
cross join spellings
