{{ config(meta={'scope': 'index'}) }}

-- A final review's changes list just the shares that official_constituents states, and so do that day's holdings.
with

finals as (
    select index_id, review_date from {{ ref('reviews') }}
    where status = 'final'
),

locked as (
    select stated.index_id, stated.review_date, ids.security_id, stated.index_shares
    from {{ ref('int_official_constituents') }} as stated
    semi join finals using (index_id, review_date)
    inner join {{ ref('int_securities') }} as securities on stated.security_id = securities.security_id
    inner join {{ ref('int_security_ids') }} as ids
        on securities.security_key = ids.security_key and {{ in_force('ids', 'stated.review_date') }}
    where stated.index_shares is not null
),

held_reviews as (
    select index_id, review_date from finals
    semi join locked using (index_id, review_date)
    left join {{ ref('int_detail_starts') }} as starts using (index_id)
    where coalesce(review_date >= starts.detail_from, true)
),

-- Each side's shares, with the locked ones negative, so that every security adds up to 0.
sides as (
    select 'review_changes' as mart, index_id, review_date, security_id, index_shares
    from {{ ref('review_changes') }}
    semi join locked using (index_id, review_date)
    union all
    select 'review_changes', index_id, review_date, security_id, -index_shares from locked
    union all
    select 'index_holdings', holdings.index_id, holdings.date, holdings.security_id, holdings.index_shares
    from {{ ref('index_holdings') }} as holdings
    semi join held_reviews on holdings.index_id = held_reviews.index_id and holdings.date = held_reviews.review_date
    union all
    select 'index_holdings', index_id, review_date, security_id, -index_shares from locked
    semi join held_reviews using (index_id, review_date)
)

select mart, index_id, review_date, security_id, sum(index_shares) as excess
from sides
group by mart, index_id, review_date, security_id
having {{ differ('sum(index_shares)', '0', '1e-12 * max(abs(index_shares))') }}
