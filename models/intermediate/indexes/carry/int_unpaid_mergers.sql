-- Book, section 3.2: a merger pays shares only to an index that holds the acquirer already.
--
-- A lot that comes from mergers has a list of holders for each of them: the constituents through which an index would
-- hold that acquirer. The lot does not reach an index that has no constituent on one of those lists.

with

index_reviews as (select * from {{ ref('int_index_reviews') }}),
lots as (select * from {{ ref('int_lots') }}),
official as (select * from {{ ref('int_official_weights') }}),

selected as (
    select index_id, review_date, security_key from {{ ref('int_selection') }}
    where selection_reason is not null
    {% if var('build_min_vol') -%}
    union all
    select index_id, review_date, security_key from {{ ref('int_min_vol_weights') }}
    {%- endif %}
),

constituents as (
    select selected.* from selected anti join official using (index_id, review_date)
    union all
    select index_id, review_date, security_key from official
),

-- Only mergers up to the next review matter, or any later ones for a method that can skip a review.
reviews as (
    select
        index_id,
        carry_id,
        review_date,
        if(method = 'min_vol', {{ end_of_time() }}, {{ until_next('review_date', 'index_id') }}) as end_date
    from index_reviews
    where status = 'final'
),

mergers as (
    select carry_id, review_date, valid_from, needs_one_of_each, unnest(needs_one_of_each) as holder_keys from lots
    where needs_one_of_each is not null
),

-- The null keeps a row for an acquirer that no index could hold.
holders as (select *, unnest(list_append(holder_keys, null)) as security_key from mergers),

acquirers as (
    select index_id, review_date, holders.needs_one_of_each, count(constituents.security_key) > 0 as is_held
    from reviews
    inner join holders using (carry_id, review_date)
    left join constituents using (index_id, review_date, security_key)
    where holders.valid_from <= reviews.end_date
    group by index_id, review_date, holders.needs_one_of_each, holders.holder_keys
)

select distinct index_id, review_date, needs_one_of_each from acquirers
where not is_held
