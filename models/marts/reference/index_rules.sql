-- depends_on: {{ ref('int_definition_refusals') }}
-- depends_on: {{ ref('int_rule_refusals') }}

with

definitions as (select * from {{ ref('int_definitions') }}),
settings as (select * from {{ ref('int_index_settings') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),
exclusions as (select * from {{ ref('stg_index_exclusions') }}),

own_cells as (select index_id, index_id as stated_by, name, based_on, enabled from definitions),
screens as (select * replace (nullif(stage, 1) as stage) from {{ ref('int_screens') }}),

-- A month's only stated review goes by its month, and each of several by its day.
dates as (
    select *, left(cast(review_date as varchar), if(count(*) over (partition by index_id, month) = 1, 7, 10)) as period
    from {{ ref('int_review_dates') }}
),

excluded as (
    select *, nullif(valid_to, {{ end_of_time() }}) as end_date
    from ({{ inherited('exclusions', 'lineage', ['security_id', 'start_date']) }})
),

-- Each table's rows, with its key and the columns that are settings.
rules as (
    select index_id, 'index_definitions' as rule_table, '' as rule_key, setting, value, stated_by from settings
    where is_used
    {%- for table, relation, key, columns in [
        ['index_definitions', 'own_cells', "''", 'name, based_on, enabled'],
        ['review_dates', 'dates', 'period', 'review_date, data_date, weights_date, kind'],
        ['index_regions', ref('int_index_regions'), 'country', 'region'],
        ['factor_weights', ref('int_factor_weights'), 'factor', 'weight'],
        ['score_terms', ref('int_score_terms'), 'descriptor, sector_group',
            'descriptor, sector_group, weight, if_missing'],
        ['index_screens', 'screens', 'screen_id', 'field, operator, value, member_value, basis, if_missing, stage'],
        [
            'index_limits', ref('int_limits'), 'level, group_id',
            'level, group_id, min_weight, max_weight, band, max_parent_multiple',
        ],
        ['index_exclusions', 'excluded', 'security_id, start_date', 'security_id, start_date, end_date, reason'],
    ] + ([[
        'min_vol_constraints', ref('int_min_vol_limits'), "''",
        '* exclude (index_id, stated_by, source_file, source_line)',
    ]] if var('build_min_vol') else []) %}
    union all
    select index_id, '{{ table }}', rule_key, replace(setting, 'group_id', 'group'), cell, stated_by
    from (
        select
            index_id,
            stated_by,
            concat_ws(' ', {{ key }}) as rule_key,
            cast(columns({{ columns if columns.startswith('*') else text_list(columns.split(', ')) }}) as varchar)
        from {{ relation }}
    ) unpivot (cell for setting in (columns(* exclude (index_id, stated_by, rule_key))))
    {%- endfor %}
),

named_descriptors as (
    select distinct
        rules.index_id,
        descriptors.descriptor,
        descriptors.name,
        cast(descriptors.sign as varchar) as sign,
        cast(descriptors.max_age_days as varchar) as max_age_days,
        descriptors.numerator,
        descriptors.denominator
    from rules
    inner join descriptors on {{ loosely('rules.value') }} = {{ loosely('descriptors.descriptor') }}
    where rules.setting in ('descriptor', 'field', 'rank_by', 'tilt')
)

select * from rules
union all
select index_id, 'descriptors', descriptor, setting, cell, null
from named_descriptors unpivot (cell for setting in (name, sign, max_age_days, numerator, denominator))
