with

adjustments as (select * from {{ ref('int_daily_adjustments') }}),
keys as (select * from {{ ref('int_securities') }}),
securities as (select * from {{ ref('stg_securities') }})

-- Each country is shown by its first dividend, and by the row that puts that security in the country.
select
    'notice' as severity,
    'missing_withholding_tax' as check_name,
    'withholding_taxes' as table_name,
    adjustments.date,
    securities.source_file,
    securities.source_line,
    concat(
        'There is no withholding tax rate for ', securities.tax_country, ', so net levels take it as 0, first for a ',
        'dividend of ', securities.stated_id, ' (', {{ row_of('securities', 'securities') }}, ') on ', adjustments.date,
        '. Add the rate to withholding_taxes.'
    ) as message
from adjustments
inner join keys on adjustments.security_key = keys.security_key
inner join securities
    on keys.security_id = securities.security_id and adjustments.country_without_tax_rate = securities.tax_country
qualify row_number() over (
    partition by securities.tax_country order by adjustments.date, keys.security_key, securities.valid_from
) = 1
