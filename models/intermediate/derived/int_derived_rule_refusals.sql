{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

derived as (select * from {{ ref('int_derived_indexes') }}),
currencies as (select * from {{ ref('stg_currencies') }}),
official as (select * from {{ ref('stg_official_levels') }}),

series as (
    select index_id as series_id, 'an index or a parent' as kind from {{ ref('int_defined_indexes') }}
    union distinct
    select blend_id as series_id, 'a blend' as kind from {{ ref('stg_blends') }}
    union distinct
    select series_id, 'a series in external_levels' as kind from {{ ref('stg_external_levels') }}
),

kinds as (
    select series_id, count(*) as meanings, string_agg(kind, ' and ' order by kind) as kind from series
    group by series_id
),

faults as (
    select
        derived.source_file,
        derived.source_line,
        derived.index_id,
        unnest([
            'has the id of ' || namesakes.kind || '. Choose another',
            'has the underlying_id ' || derived.underlying_id || case
                when derived.underlying_id in (select other.index_id from derived as other)
                    then ', which is itself derived. Put all of the steps into one row'
                when underlyings.kind is null
                    then ', which is not an index, parent, hedged index, blend or external series'
                when underlyings.meanings > 1 then ', which is both ' || underlyings.kind
            end,
            case
                when list_count(derived.windows) < greatest(len(derived.windows), 1)
                    then 'has volatility_days that are not whole numbers of 1 or more, such as 20 60'
            end,
            case
                when currencies.major_currency is distinct from derived.currency
                    then concat(
                        'has the currency ', derived.currency,
                        '. Give a currency such as EUR, and not LOCAL or a minor unit'
                    )
            end
        ]) as cause
    from derived
    left join kinds as namesakes on derived.index_id = namesakes.series_id
    left join kinds as underlyings on derived.underlying_id = underlyings.series_id
    left join currencies on derived.currency = currencies.currency
)

select source_file, source_line, concat('the derived index ', index_id, ' ', cause) as cause
from faults
where cause is not null

union all
select
    coalesce(min(official.source_file), 'official_levels'),
    min(official.source_line),
    concat(
        'the derived index ', index_id, ' has only ', derived.return_type, ' levels in ', derived.currency,
        ', and none for ',
        official.return_type, ' in ', official.currency
    )
from official
inner join derived using (index_id)
where official.return_type <> derived.return_type or official.currency <> derived.currency
group by all
