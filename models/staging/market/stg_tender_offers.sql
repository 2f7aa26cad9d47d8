select
    security_id,
    {{ on_business_day('ex_date') }} as ex_date,
    offers.ex_date as stated_date,
    coalesce(offer_type, 'fixed_price') as offer_type,
    offer_price,
    offer_currency,
    sought_fraction,
    coalesce(non_participating_fraction, 0) as non_participating_fraction,
    proration,
    participation_fraction,
    final_price,
    coalesce(tax_per_share, 0) as tax_per_share,
    coalesce(
        {{ on_business_day('result_effective_date') }},
        {{ add_business_days(on_business_day('results_date'), var('tender_result_business_days')) }}
    ) as result_due_date,
    source_file,
    source_line
from {{ under_first_id(input_table('tender_offers'), ref('stg_id_changes'), 'ex_date', are_events=true) }} as offers
