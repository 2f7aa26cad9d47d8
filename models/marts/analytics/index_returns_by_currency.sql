with

daily as (select * from {{ ref('int_relative_returns') }}),

spans as (
    select index_id, currency, min(date) as first_date, max(date) as last_date
    from daily
    group by index_id, currency
),

years as (
    select *, unnest(range(year(first_date), year(last_date) + 1)) as calendar_year
    from spans
),

periods as (
    select
        index_id,
        currency,
        cast(calendar_year as varchar) as period,
        {{ business_day_on_or_before('make_date(calendar_year - 1, 12, 31)') }} as wanted_start,
        {{ business_day_on_or_before('make_date(calendar_year, 12, 31)') }} as wanted_end,
        greatest(wanted_start, first_date) as start_date,
        least(wanted_end, last_date) as end_date
    from years
    {%- for months in [1, 3] %}
    union all
    -- From a month's last business day, whole months lead back to the last business day of another.
    select
        index_id,
        currency,
        '{{ months }}m' as period,
        {{ business_day_on_or_before(
            'if(last_date = ' ~ last_business_day_of_month('last_date') ~ ', last_day('
            ~ months_before('last_date', months) ~ '), ' ~ months_before('last_date', months) ~ ')'
        ) }} as wanted_start,
        last_date as wanted_end,
        wanted_start as start_date,
        last_date as end_date
    from spans
    {%- endfor %}
)

select
    periods.index_id,
    ends.return_type,
    periods.period,
    ends.currency,
    periods.start_date,
    periods.end_date,
    periods.start_date > periods.wanted_start or periods.end_date < periods.wanted_end as is_partial,
    {{ divide('ends.level', 'starts.level') }} - 1 as total_return,
    {{ divide('ends.parent_level', 'starts.parent_level') }} - 1 as parent_total_return
from periods
inner join daily as starts
    on periods.index_id = starts.index_id and periods.currency = starts.currency and periods.start_date = starts.date
inner join daily as ends
    on
        periods.index_id = ends.index_id
        and periods.currency = ends.currency
        and periods.end_date = ends.date
        and starts.return_type = ends.return_type
where periods.start_date < periods.end_date
