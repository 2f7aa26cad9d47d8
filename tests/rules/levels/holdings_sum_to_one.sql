{{ config(meta={'scope': 'index'}) }}

select
    index_id,
    date,
    sum(weight) as total
from {{ ref('index_holdings') }}
group by index_id, date
having abs(total - 1) > 1e-9
