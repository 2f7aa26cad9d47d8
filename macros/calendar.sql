{# Date arithmetic. Business days are Monday to Friday, holidays included. #}

{% macro beginning_of_time() %}date '1000-01-01'{% endmacro %}

{% macro end_of_time() %}date '9999-12-31'{% endmacro %}

{% macro is_business_day(day) %}(isodow({{ day }}) <= 5){% endmacro %}

{# A weekend date counts from the next Monday. #}
{% macro on_business_day(day) -%}
    ({{ day }} + case isodow({{ day }}) when 6 then 2 when 7 then 1 else 0 end)
{%- endmacro %}

{# The same for a series of levels, but a month's last day stays in its month, so that monthly returns do too. #}
{% macro on_business_day_of_series(day) -%}
    if({{ day }} = last_day({{ day }}), {{ business_day_on_or_before(day) }}, {{ on_business_day(day) }})
{%- endmacro %}

{# The business day `count` days from a business day; `count` may be negative. #}
{% macro add_business_days(day, count) -%}
    ({{ day }} + {{ count }} + 2 * cast(floor((isodow({{ day }}) - 1 + {{ count }}) / 5) as integer))
{%- endmacro %}

{% macro next_business_day(day) %}({{ day }} + case isodow({{ day }}) when 5 then 3 when 6 then 2 else 1 end){% endmacro %}

{# Keeps the day of the month, clipped to the month's length. #}
{% macro months_before(day, months) -%}
    cast({{ day }} - to_months({{ months }}) as date)
{%- endmacro %}

{% macro business_day_on_or_before(day) -%}
    ({{ day }} - cast(greatest(isodow({{ day }}) - 5, 0) as integer))
{%- endmacro %}

{% macro last_business_day_of_month(day) %}{{ business_day_on_or_before('last_day(' ~ day ~ ')') }}{% endmacro %}

{% macro friday_of_week(day) %}({{ day }} + cast(5 - isodow({{ day }}) as integer)){% endmacro %}

{% macro friday_on_or_before(day) %}({{ day }} - cast((isodow({{ day }}) + 2) % 7 as integer)){% endmacro %}

{# How many business days `last` is after `first`. Both are business days. #}
{% macro business_days_between(first, last) -%}
    ({{ last }} - {{ first }} - 2 * (({{ friday_of_week(last) }} - {{ friday_of_week(first) }}) // 7))
{%- endmacro %}

{# One row for each calendar day from `first` to `last`. #}
{% macro each_day(first, last) -%}
    {{ first }} + cast(unnest(range({{ last }} - {{ first }} + 1)) as integer)
{%- endmacro %}

{# One row for each calendar day of the three months that end on `day`. #}
{% macro last_three_months(day) %}{{ each_day('(' ~ months_before(day, 3) ~ ' + 1)', day) }}{% endmacro %}

{#
    For each row of `holidays`, the nearest business days on which its calendar is open. A review moves back, unless
    that would take it into the month before.
#}
{% macro open_days_around(holidays) -%}
    select
        calendar_id,
        holiday,
        max(date) filter (where date < holiday) as open_day_before,
        if(
            date_trunc('month', open_day_before) = date_trunc('month', holiday),
            open_day_before,
            min(date) filter (where date > holiday)
        ) as open_day_for_review
    from (
        select calendar_id, date as holiday, {{ each_day('(date - 366)', '(date + 366)') }} as date
        from {{ holidays }}
    ) as nearby
    anti join {{ holidays }} using (calendar_id, date)
    where {{ is_business_day('date') }}
    group by calendar_id, holiday
{%- endmacro %}

{# Calendar quarters are numbered in a row, so that the one before is 1 less. #}
{% macro quarter_number(day) %}cast(year({{ day }}) * 4 + quarter({{ day }}) - 1 as integer){% endmacro %}

{% macro quarter_end(number) %}last_day(make_date(({{ number }}) // 4, ({{ number }}) % 4 * 3 + 3, 1)){% endmacro %}

{# `last`, or such as `third_friday` or `last_thursday`, in the month that starts on `first`. #}
{% macro day_of_month(first, which) -%}
    {%- set weekday = "list_position(['monday', 'tuesday', 'wednesday', 'thursday', 'friday'], split_part("
        ~ which ~ ", '_', 2))" -%}
    {%- set week = "list_position(['first', 'second', 'third', 'fourth'], split_part(" ~ which ~ ", '_', 1))" -%}
    case
        when {{ which }} = 'last' then {{ last_business_day_of_month(first) }}
        when starts_with({{ which }}, 'last_')
            then last_day({{ first }}) - cast((isodow(last_day({{ first }})) - {{ weekday }} + 7) % 7 as integer)
        else {{ first }} + cast(({{ weekday }} - isodow({{ first }}) + 7) % 7 + 7 * ({{ week }} - 1) as integer)
    end
{%- endmacro %}

{# What to call a series whose steps are `days` business days long, on average. #}
{% macro frequency_of(days) -%}
    case
        when {{ days }} < 1.1 then 'daily'
        when {{ days }} between 4.5 and 5.5 then 'weekly'
        when {{ days }} between 19 and 24 then 'monthly'
        when {{ days }} between 60 and 70 then 'quarterly'
        when {{ days }} is not null then 'irregular'
    end
{%- endmacro %}

{# The rows of `steps` with a `run` number, which a security's steps share while each starts where the last one ended. #}
{% macro unbroken_runs(steps, start_date, end_date) -%}
    select
        *,
        count_if(starts_run) over (partition by security_key order by {{ start_date }}) as run
    from (
        select *, coalesce({{ start_date }} <> lag({{ end_date }}) over history, true) as starts_run
        from {{ steps }}
        window history as (partition by security_key order by {{ start_date }})
    )
{%- endmacro %}
