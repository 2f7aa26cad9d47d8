select * from {{ ref('stg_prices') }}
where not {{ is_business_day('stated_date') }}
