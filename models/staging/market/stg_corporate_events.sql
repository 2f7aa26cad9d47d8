select
    events.security_id,
    {{ on_business_day('events.date') }} as ex_date,
    events.date as stated_date,
    events.event_type,
    events.event_type in ('merger', 'delisting') as is_exit,
    events.ratio,
    events.price,
    events.cash,
    {{ first_id(ref('stg_id_changes'), 'events.related_security_id') }} as related_security_id,
    events.source_file,
    events.source_line
from {{ under_first_id(
    input_table('corporate_events'), ref('stg_id_changes'),
    'date', 'event_type', "event_type <> 'id_change'", are_events=true
) }} as events
