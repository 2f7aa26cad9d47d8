with

ids as (select * from {{ ref('stg_id_changes') }}),
events as (select * from {{ ref('stg_corporate_events') }}),

dated as (
    {%- for table, day in {
        'corporate_events': 'date', 'dividends': 'ex_date', 'tender_offers': 'ex_date', 'shares': 'date',
        'fundamentals': 'coalesce(available_date, period_end)', 'estimates': 'date', 'descriptor_values': 'date',
        'security_attributes': 'date',
    }.items() %}
    select ids.*, '{{ table }}' as table_name, {{ day }} as row_day, {{ row_of('stated', table) }} as place
    from {{ input_table(table) }} as stated
    inner join ids using (security_id)
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    'warning' as severity,
    'row_under_old_id' as check_name,
    dated.table_name,
    dated.first_id as security_id,
    dated.row_day as date,
    concat(
        'The id ', dated.security_id, ' has a row dated ', dated.row_day, ' (', dated.place, '), but it changed on ',
        dated.valid_to, ', so the row is ignored. Put the row under the new id, unless it is another security''s.'
    ) as message
from dated
anti join dated as twin
    on
        dated.first_id = twin.first_id
        and dated.table_name = twin.table_name
        and dated.row_day = twin.row_day
        and dated.valid_from < twin.valid_from
where dated.row_day > dated.valid_to

union all by name

select
    'warning' as severity,
    'id_used_again' as check_name,
    'corporate_events' as table_name,
    first_id as security_id,
    valid_from as date,
    concat(
        'An id_change of ', valid_from, ' (', {{ row_of('changes', 'corporate_events') }}, ') leads to the id ',
        ids.security_id, ', which had an exit or other closes before. Its earlier rows are ignored. If they are ',
        'another security''s, give that its own id. If the two merged, write the event as a merger.'
    ) as message
from ids
inner join {{ input_table('corporate_events') }} as changes
    on ids.security_id = changes.related_security_id and changes.event_type = 'id_change'
where was_anothers

union all by name

-- Vendors often list the end of the old id as well.
select
    'warning' as severity,
    'exits_disagree' as check_name,
    'corporate_events' as table_name,
    events.security_id,
    events.ex_date as date,
    concat(
        events.security_id, ' has a ', events.event_type, ' (', {{ row_of('events', 'corporate_events') }}, ') before ',
        'or with its change of id on ', ids.valid_from, '. It leaves every index. If only its id changed, remove the ',
        events.event_type, '.'
    ) as message
from events
inner join ids on events.security_id = ids.first_id and events.ex_date <= ids.valid_from
where events.is_exit
