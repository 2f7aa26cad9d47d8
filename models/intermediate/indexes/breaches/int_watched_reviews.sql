-- Every model of breaches starts from these rows, so an index with no tolerance costs nothing.
select reviews.*, periods.end_date, indexes.limit_tolerance
from {{ ref('int_index_reviews') }} as reviews
inner join {{ ref('int_review_periods') }} as periods using (index_id, review_date)
inner join {{ ref('int_indexes') }} as indexes using (index_id)
where reviews.status = 'final' and not reviews.is_lead_in and indexes.limit_tolerance is not null
