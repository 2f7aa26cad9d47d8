{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

stated as (select * from {{ ref('int_official_constituents') }}),
levels as (select * from {{ ref('stg_official_levels') }}),
definitions as (select * from {{ ref('int_definitions') }}),
defined as (select * from {{ ref('int_defined_indexes') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),
securities as (select * from {{ ref('int_securities') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
span as (select * from {{ ref('int_market_span') }}),

reviews as (
    select
        index_id,
        review_date,
        min((coalesce(source_file, 'official_constituents'), source_line)) as first_row,
        count(index_shares) as rows_with_shares,
        sum(index_shares) as index_shares,
        -- Blank weights follow from the shares. int_locked_share_refusals adds those up.
        if(count(weight) = count(*), sum(weight), null) as weight,
        if(count(uncapped_weight) = count(*), sum(uncapped_weight), null) as uncapped_weight
    from stated
    group by index_id, review_date
),

faults as (
    select
        coalesce(stated.source_file, 'official_constituents') as source_file,
        stated.source_line,
        concat(security_id, ' is in the review of ', stated.index_id, ' on ', stated.review_date, ', but ') || case
            when securities.exit_date <= stated.review_date
                then concat('it merges or delists on ', securities.exit_date)
            when not coalesce(first_closes.first_close_date <= least(stated.review_date, span.last_date), false)
                then concat('it has no price on or before ', least(stated.review_date, span.last_date))
            when row_number() over (partition by index_id, review_date, security_id order by stated.source_line) > 1
                then 'it is listed twice. A weekend date counts as Monday'
            when stated.index_shares is null and reviews.rows_with_shares > 0
                then 'it has no index_shares. Fill that column in for all rows of the review, or for none'
        end as cause
    from stated
    inner join reviews using (index_id, review_date)
    inner join securities using (security_id)
    left join first_closes using (security_key)
    cross join span
)

select
    min(first_row)[1] as source_file, min(first_row)[2] as source_line,
    concat('index_id ', index_id, ' is not in index_definitions') as cause
from reviews
anti join definitions using (index_id)
group by index_id

union all
select
    first_row[1],
    first_row[2],
    concat(
        printf('the column %s of %s on %s sums to %g, not 1', name, index_id, cast(review_date as varchar), total),
        if(abs(total - 100) <= 1, '. It looks like percentages: write 0.05 or 5% for 5', '')
    )
from reviews unpivot (total for name in (weight, uncapped_weight))
where {{ exact('abs(total - 1)') }} > 0.005
qualify row_number() over (partition by index_id, review_date, total order by name desc) = 1

union all
select first_row[1], first_row[2], concat('the index_shares of ', index_id, ' on ', review_date, ' are all 0')
from reviews
where index_shares = 0

union all
select * from faults
where cause is not null

union all
select
    coalesce(min(levels.source_file), 'official_levels'),
    min(levels.source_line),
    if(
        hedged.index_id is null,
        concat('index_id ', levels.index_id, ' is not an index, a hedged or derived index, or a parent'),
        concat(levels.index_id, ' is hedged to ', hedged.home_currency, ', and has no levels in ', levels.currency)
    )
from levels
left join hedged on levels.index_id = hedged.index_id
anti join {{ ref('stg_derived_indexes') }} as derived on levels.index_id = derived.index_id
where levels.index_id not in (select defined.index_id from defined) or levels.currency <> hedged.home_currency
group by all
