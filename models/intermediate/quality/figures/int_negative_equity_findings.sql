with

leverage as (select * from {{ ref('int_leverage') }}),
uses as (select * from {{ ref('int_descriptor_uses') }}),
reviews as (select * from {{ ref('int_index_reviews') }}),
securities as (select * from {{ ref('int_securities') }}),

negative as (
    select security_id, available_date, source_file, source_line
    from {{ ref('stg_fundamentals') }}
    where book_equity <= 0
    qualify row_number() over (partition by security_id, available_date order by period_end desc, source_line asc) = 1
),

scored as (
    select distinct parent_id, data_date, review_date
    from reviews
    inner join uses using (index_id)
    where uses.descriptor = 'leverage' and uses.is_used and not reviews.is_official
)

select distinct
    'notice' as severity,
    'negative_equity' as check_name,
    'fundamentals' as table_name,
    securities.security_id,
    scored.review_date as date,
    negative.source_file,
    negative.source_line,
    concat(
        securities.security_id, ' has no positive book equity at the review of ', scored.review_date, ' (',
        {{ row_of('negative', 'fundamentals') }}, '). Its leverage leaves out the book ratio, and may look low. ',
        'To give it the worst book ratio in the universe instead, set the variable negative_equity_leverage to worst.'
    ) as message
from leverage
inner join scored using (parent_id, data_date)
inner join securities using (security_key)
asof left join negative on securities.security_id = negative.security_id and scored.data_date >= negative.available_date
where leverage.lacks_book_ratio and {{ one_of('negative_equity_leverage', ['omit', 'worst']) }} = 'omit'
