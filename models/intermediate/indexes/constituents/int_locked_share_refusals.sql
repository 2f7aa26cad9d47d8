{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

stated as (select * from {{ ref('int_official_rows') }}),
moved as (select * from {{ ref('int_moved_closes') }}),
gaps as (select * from {{ ref('int_locked_weight_gaps') }}),

partly_blank as (
    select
        index_id,
        review_date,
        min((coalesce(source_file, 'official_constituents'), source_line)) as first_row,
        sum(coalesce(weight, weight_of_shares)) as weight,
        sum(coalesce(uncapped_weight, weight, weight_of_shares)) as uncapped_weight
    from stated
    group by index_id, review_date
    having count(stated.weight) < count(*) and count(stated.weight_of_shares) = count(*)
)

select source_file, source_line, message as cause from moved
where is_too_large

union all
select
    source_file,
    source_line,
    message || ' at the stored closes. One of weight, index_shares and close was edited without the others. '
    || 'Undo that, or empty the column weight for the whole review so that the shares decide'
from gaps
where is_edited

union all
select
    first_row[1],
    first_row[2],
    printf(
        'the column %s of %s on %s sums to %g, not 1, when its blank cells are filled in from index_shares',
        name, index_id, cast(review_date as varchar), total
    )
from partly_blank unpivot (total for name in (weight, uncapped_weight))
where {{ exact('abs(total - 1)') }} > 0.005
qualify row_number() over (partition by index_id, review_date order by name desc) = 1
