select reviews.*
from {{ ref('int_index_reviews') }} as reviews
anti join {{ ref('int_detail_starts') }} as starts
    on reviews.index_id = starts.index_id and reviews.review_date < starts.detail_from
