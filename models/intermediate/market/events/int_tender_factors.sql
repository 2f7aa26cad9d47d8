with

fractions as (select * from {{ ref('int_tender_fractions') }}),
ex_prices as (select * from {{ ref('int_ex_prices') }})

select
    fractions.*,
    offered.ex_price,
    results.ex_price as result_price,
    1 + first_fraction * ({{ divide('offer_price', 'offered.ex_price') }} - 1) as paf,
    (1 + final_fraction * ({{ divide('offer_price', 'offered.ex_price') }} - 1)) / coalesce(paf, 1) as result_paf,
    {%- set tax = 'tax_per_share' if var('tender_withholding_tax') else '0' %}
    {{ tax }} * first_fraction as tax,
    {{ tax }} * (final_fraction - coalesce(first_fraction, 0)) as result_tax
from fractions
left join ex_prices as offered
    on fractions.security_key = offered.security_key and fractions.stated_date = offered.stated_date
left join ex_prices as results
    on fractions.security_key = results.security_key and fractions.result_due_date = results.stated_date
