with

descriptors as (select * from {{ ref('int_descriptors') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
securities as (select * from {{ ref('int_securities') }}),
supplied as (select * from {{ ref('stg_descriptor_values') }}),
fundamentals as (select * from {{ ref('stg_fundamentals') }}),

scored as (
    select distinct parent_id, review_date, data_date, descriptor
    from reviews
    inner join uses using (index_id)
    where uses.decides and uses.is_standardized and not reviews.is_official and reviews.score_transform = 'none'
),

spreads as (
    select
        parent_id, review_date, data_date,
        descriptor,
        count(value) as n,
        avg(value) as mean,
        var_pop(value) as variance,
        max(value) - mean > mean - min(value) as is_high,
        if(is_high, max(value), min(value)) as value,
        if(is_high, arg_max(security_key, (value, security_key)), arg_min(security_key, (value, security_key)))
            as security_key
    from descriptors
    semi join scored using (parent_id, review_date, data_date, descriptor)
    where value is not null
    group by parent_id, review_date, data_date, descriptor
    having n >= 10 and variance > 0
),

-- Winsorizing comes after standardizing, so one wild value shrinks every other z-score.
shrunk as (
    select
        *,
        sqrt(greatest(n * variance - pow(value - mean, 2) * n / (n - 1), 0) / (n - 1) / variance) as part_left
    from spreads
)

select
    'warning' as severity,
    'value_flattens_z_scores' as check_name,
    'descriptor_scores' as table_name,
    securities.security_id,
    scored.review_date as date,
    printf(
        '%s has %s of %.4g at the review of %s, which shrinks the other z-scores of %s to %.0f%% of their size. ',
        securities.security_id, descriptor, shrunk.value, cast(scored.review_date as varchar), scored.parent_id,
        100 * shrunk.part_left
    ) || concat(
        'Check the figures behind it',
        coalesce(
            (
                select ' (' || arg_max({{ row_of('supplied', 'descriptor_values') }}, supplied.stated_date) || ')'
                from supplied
                where
                    supplied.security_id = securities.security_id and supplied.descriptor = shrunk.descriptor
                    and supplied.value = shrunk.value and supplied.date <= shrunk.data_date
            ),
            (
                select
                    ', such as its latest accounts ('
                    || arg_max({{ row_of('fundamentals', 'fundamentals') }}, (period_end, available_date)) || ')'
                from fundamentals
                where fundamentals.security_id = securities.security_id and available_date <= shrunk.data_date
            )
        ),
        '. If they are right, set the index''s score_transform to trim or rank, ',
        'or override the value with a less extreme one in descriptor_values.'
    ) as message
from shrunk
inner join scored using (parent_id, review_date, data_date, descriptor)
inner join securities using (security_key)
where shrunk.part_left < {{ var('flattened_z_scores') }}
qualify row_number() over (
    partition by security_key, scored.review_date order by shrunk.part_left, descriptor, scored.parent_id
) = 1
