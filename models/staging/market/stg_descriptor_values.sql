select
    security_id,
    {{ on_business_day('date') }} as date,
    date as stated_date,
    descriptor,
    value
from {{ under_first_id('descriptor_values', 'date', 'descriptor') }}
