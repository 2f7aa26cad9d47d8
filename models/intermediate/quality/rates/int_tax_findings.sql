with

adjustments as (select * from {{ ref('int_daily_adjustments') }})

select
    'notice' as severity,
    'missing_withholding_tax' as check_name,
    'withholding_taxes' as table_name,
    min(date) as date,
    concat('There is no withholding tax rate for ', country_without_tax_rate, ', so net levels take it as 0.')
        as message
from adjustments
where country_without_tax_rate is not null
group by country_without_tax_rate
