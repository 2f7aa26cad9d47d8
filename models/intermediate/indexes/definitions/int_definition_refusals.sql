{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

stated as (select * from {{ ref('stg_index_definitions') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),
settings as (select * from {{ ref('int_index_settings') }}),
definitions as (select * from {{ ref('int_definitions') }}),
fields as (select * from {{ ref('int_fields') }}),
holidays as (select * from {{ ref('stg_holidays') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
parents as (select distinct parent_id from {{ ref('int_named_parents') }}),

unhedged_ids as (
    select index_id from definitions
    union distinct
    select parent_id from definitions
    where parent_id is not null
    union distinct
    select parent_id from parents
),

-- With no sound base, whatever else an index lacks follows from that.
broken_bases as (
    select
        lineage.index_id,
        case
            when stated.index_id is null and lineage.depth = 1
                then concat('based_on ', lineage.base_id, ' is not an index or a template. See `indexbook templates`')
            when stated.based_on = lineage.index_id
                then concat('its bases form a cycle: ', array_to_string(lineage.path, ' > '), ' > ', lineage.index_id)
            when stated.index_id is not null and not list_contains(lineage.path, stated.based_on)
                then concat(
                    'its chain of bases is longer than {{ var("max_base_depth") }}, or runs into a long cycle. ',
                    'Shorten the chain, or raise the variable max_base_depth'
                )
        end as cause
    from lineage
    left join stated on lineage.base_id = stated.index_id
    where
        stated.index_id is null
        or list_contains(lineage.path, stated.based_on)
        or (stated.based_on is not null and lineage.depth >= {{ var('max_base_depth') }})
),

incomplete as (
    select
        index_id,
        unnest([
            if(parent_id is null and method <> 'given', 'has no parent_id', null),
            case
                when method = 'multi_factor' and coalesce(target_count, target_fraction, target_coverage) is null
                    then 'needs a target_count or a target_fraction, or else a target_coverage'
            end,
            case
                when (large_issuer_threshold is null) <> (large_issuer_total is null)
                    then 'needs both large_issuer_threshold and large_issuer_total, or neither'
            end
        ]) as cause
    from definitions
    anti join broken_bases using (index_id)
    where enabled
    union all
    select index_id, 'has a weighting but no method. Set it to rules or multi_factor, whose defaults differ' as cause
    from settings
    semi join definitions on settings.index_id = definitions.index_id and definitions.enabled
    anti join broken_bases using (index_id)
    where setting in ('weighting', 'method') and stated_by is not null
    group by index_id
    having list(setting) = ['weighting']
),

named as (
    select index_id, 'peer_groups' as setting, unnest(peer_groups) as field, 'grouping' as kind from definitions
    union all
    select index_id, 'rescore_within', unnest(rescore_within), 'grouping' from definitions
    union all
    select index_id, 'select_within', select_within, 'grouping' from definitions
    union all
    select index_id, 'rank_by', nullif(rank_by, 'score'), 'descriptor' from definitions
    union all
    select index_id, 'tilt', nullif(nullif(tilt, 'score'), 'none'), 'descriptor' from definitions
),

unreadable as (
    select
        index_id,
        setting,
        concat(field, ' is not a ', kind, {{ known_fields('fields', '[named.kind]') }}) as cause
    from named
    anti join fields using (field, kind)
    where field is not null
    union all
    select
        index_id,
        setting,
        'must be month numbers from 1 to 12, such as 3 6 9 12' || if(setting = 'review_months', ', or listed', '')
    from definitions unpivot (months for setting in (review_months, reweight_months))
    where list_count(months) < greatest(len(months), 1)
    union all
    select index_id, 'calendar_id', concat(calendar_id, ' has no rows in holidays. See `indexbook import holidays`')
    from definitions
    anti join holidays using (calendar_id)
    where calendar_id is not null
),

causes as (
    select index_id, index_id || ': ' || cause as cause from broken_bases
    union all
    select index_id, 'index ' || index_id || ' ' || cause from incomplete
    union all
    -- A cell is refused on the row that states it.
    select settings.stated_by, concat(settings.stated_by, ': ', setting, ' ', unreadable.cause)
    from unreadable
    inner join settings using (index_id, setting)
    union all
    select index_id, concat('index_id ', index_id, ' is also the id of a parent')
    from definitions
    where index_id in (select parents.parent_id from parents)
)

select distinct coalesce(stated.source_file, 'index_definitions') as source_file, stated.source_line, causes.cause
from causes
left join stated using (index_id)
where causes.cause is not null

union all
select source_file, source_line, concat('index_id ', index_id, ' is also the id of an index or a parent')
from hedged
where index_id in (select unhedged_ids.index_id from unhedged_ids)

union all
select
    source_file,
    source_line,
    concat(index_id, ': underlying_index_id ', underlying_index_id || ' ', 'must be an unhedged index or a parent')
from hedged
where underlying_index_id is null or underlying_index_id not in (select unhedged_ids.index_id from unhedged_ids)
