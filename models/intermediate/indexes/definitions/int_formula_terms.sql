with

descriptors as (select * from {{ ref('stg_descriptors') }}),
fields as (select * from {{ ref('formula_fields') }}),

formulas as (
    select descriptor, side, formula, source_file, source_line
    from descriptors unpivot (formula for side in (numerator, denominator))
),

-- A formula is only ever taken apart as text. Each term is a sign and whatever stands up to the next sign.
-- A word processor puts a dash or the typographic minus in place of a hyphen.
terms as (
    select
        *,
        unnest(regexp_extract_all(
            regexp_replace(formula, '[\x{2013}\x{2014}\x{2212}]', '-', 'g'), '^[^+-]+|[+-][^+-]*'
        )) as term
    from formulas
),

named as (
    select
        * exclude (term),
        if(starts_with(term, '-'), -1, 1) as sign,
        trim(regexp_replace(term, '^[+-]', '')) as stated_field
    from terms
)

-- The field is null where the text names none, which int_rule_refusals refuses.
select named.*, fields.field, fields.kind
from named
left join fields on {{ loosely('named.stated_field') }} = {{ loosely('fields.field') }}
