{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

definitions as (select * from {{ ref('int_definitions') }}),
fields as (select * from {{ ref('int_fields') }}),
sectors as (select * from {{ ref('sectors') }}),
factor_weights as (select * from {{ ref('stg_factor_weights') }}),
lineage as (select * from {{ ref('int_index_lineage') }}),
terms as (select * from {{ ref('int_score_terms') }}),
screens as (select * from {{ ref('int_screens') }}),
limits as (select * from {{ ref('int_limits') }}),
formula_terms as (select * from {{ ref('int_formula_terms') }}),
formula_fields as (select * from {{ ref('formula_fields') }}),
shipped as (select * from {{ ref('descriptors') }}),

rule_rows as (
    {%- for name in [
        'index_regions', 'factor_weights', 'review_dates', 'score_terms', 'index_screens', 'index_limits',
        'index_exclusions',
    ] %}
    select '{{ name }}' as rule_table, index_id, source_file, source_line from {{ ref('stg_' ~ name) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

screen_faults as (
    select
        source_file,
        source_line,
        concat('screen ', screen_id, ' of ', stated_by, ': ') || case
            when field_kind is null or field_kind = 'word'
                then
                    concat(
                        'field ', field, ' is unknown',
                        {{ known_fields('fields', "['descriptor', 'grouping', 'identifier']") }}
                    )
            when operator = 'present' then null
            when operator in ('in', 'not_in') and field_kind = 'descriptor'
                then concat(operator, ' needs a grouping, security or issuer, and ', field, ' is a descriptor')
            when operator in ('in', 'not_in')
                then if(listed is null or member_listed is null, 'its list is empty', null)
            when field_kind <> 'descriptor' then concat(operator, ' needs a descriptor, and ', field, ' is not one')
            when not coalesce(isfinite(number + member_number), false) then 'value and member_value must be numbers'
            when basis = 'rank' and (least(number, member_number) < 1 or number % 1 + member_number % 1 > 0)
                then 'with the basis rank, value and member_value must be whole counts of 1 or more'
        end as cause
    from screens
),

refusals as (
    select
        coalesce(source_file, rule_table) as source_file, source_line,
        concat('index_id ', index_id, ' is not in index_definitions') as cause
    from rule_rows
    anti join definitions using (index_id)

    union all
    select source_file, source_line, concat(index_id, ' has the method ', method, ', which cannot apply ', rule_table)
    from rule_rows
    inner join (select index_id, method from definitions) using (index_id)
    where
        source_file not like 'seed %'
        and case method
            when 'min_vol' then rule_table in ('score_terms', 'index_limits')
            when 'given' then rule_table <> 'index_exclusions' and rule_table <> 'index_regions'
        end

    union all
    select source_file, source_line, concat('the name ', field, ' is taken by another descriptor or grouping')
    from fields
    qualify count(*) over (partition by spelling) > 1 and source_file not like 'seed %'

    union all
    select max(source_file), max(source_line), concat('the factor weights of ', index_id, ' are all 0')
    from ({{ inherited('factor_weights', 'lineage', ['factor']) }})
    group by index_id
    having max(weight) = 0

    union all
    select max(source_file), max(source_line), concat('the score terms of ', index_id, ' all have a weight of 0')
    from terms
    group by index_id
    having max(weight) = 0

    union all
    select
        source_file,
        source_line,
        concat(descriptor, ' is not a descriptor', {{ known_fields('fields', "['descriptor']") }})
    from terms
    anti join fields on terms.descriptor = fields.field and fields.kind = 'descriptor'

    union all
    select source_file, source_line, concat(sector_group, ' is not a sector group')
    from terms
    where sector_group not in (select sectors.sector_group from sectors)

    union all
    select * from screen_faults

    union all
    select
        source_file,
        source_line,
        concat(
            'the ', side, ' of ', descriptor, ', "', formula, '", ',
            if(
                stated_field = '',
                'has a + or - with no field after it',
                concat('has "', stated_field, '", which is not a field')
            ),
            if(
                regexp_matches(formula, '^[#='']'),
                '. A spreadsheet changes a cell that starts with + or -, so format the cell as text and type it again',
                ''
            ),
            '. A formula is fields joined by + and -, and the fields are: ',
            (select string_agg(known.field, ', ' order by known.field) from formula_fields as known)
        )
    from formula_terms
    where field is null

    union all
    select
        source_file,
        source_line,
        concat(descriptor, ' is a shipped descriptor, which cannot be given a formula. Choose another name')
    from {{ input_table('descriptors') }}
    semi join shipped using (descriptor)
    where coalesce(numerator, denominator) is not null

    union all
    select
        source_file,
        source_line,
        concat('level ', level, ' is unknown', {{ known_fields('fields', "['grouping', 'identifier']") }})
    from limits
    where coalesce(level_kind, '') not in ('grouping', 'identifier')

    union all
    select max(source_file), max(source_line), concat(stated_by, ' has more than one row for ', level, ' ' || group_id)
    from limits
    group by index_id, stated_by, level, group_id
    having count(*) > 1
)

select distinct * from refusals
where cause is not null
