select
    source_id,
    source_type,
    date,
    count(distinct portfolio_id) as benchmark_count,
    exp(avg(ln(ratio_to_median))) as calibration
from {{ ref('risk_dispersion') }}
where ratio_to_median > 0
group by source_id, source_type, date
