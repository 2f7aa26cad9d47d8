with

locked as (
    select * from {{ ref('int_official_rows') }}
    where weight is not null and stated_value is not null
),

-- Within one currency, shares and stored closes fix the proportions of the weights, so a gap there is an edit. Over
-- the whole review a gap may also come from a corrected FX rate, or from a corrected price where no close is stored.
expected as (
    select
        *,
        stated_value * {{ divide('sum(weight) over peers', 'sum(stated_value) over peers') }} as among_peers,
        stated_value * {{ divide('sum(weight) over review', 'sum(stated_value) over review') }} as in_review,
        -- Weights may be rounded to hundredths or thousandths of a percent, and shares to whole numbers.
        0.001 * weight + case
            when bool_and({{ exact('weight') }} = round(weight, 4)) over review then 1e-4
            when bool_and({{ exact('weight') }} = round(weight, 5)) over review then 1e-5
            else 1e-6
        end as tolerance
    from locked
    window
        review as (partition by index_id, review_date),
        peers as (partition by index_id, review_date, currency, close is null)
),

gaps as (
    select
        *,
        close is not null and abs(weight - coalesce(among_peers, 0)) > tolerance as is_edited,
        if(is_edited, coalesce(among_peers, 0), in_review) as expected_weight
    from expected
    where is_edited or (review_date = pricing_date and abs(weight - in_review) > tolerance)
)

-- One wrong row moves what is expected of all the others a little, so only the largest gap is named.
select
    index_id,
    review_date,
    security_id,
    coalesce(source_file, 'official_constituents') as source_file,
    source_line,
    is_edited,
    printf(
        '%s has a weight of %.6g in %s on %s, but its index_shares give it %.6g',
        security_id, weight, index_id, cast(review_date as varchar), expected_weight
    ) as message
from gaps
qualify
    row_number() over (
        partition by index_id, review_date
        order by is_edited desc, {{ exact('abs(weight - expected_weight)') }} desc, security_id asc
    ) = 1
