-- Contributions, step 2: what each holding adds to a month's gross return.
--
--     contribution = the sum over days of weight the day before * the day's return * growth since the month began
--                  = the sum over days of shares * (close + what is paid - the close before) * scale
--     scale = growth from the month's start to the day before / the value of all holdings the day before
--
-- So each close is added for its own day and taken off for the next. That lets a week's closes be read as one row.

{%- set weekdays = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'] %}

with

months as (select * from {{ ref('int_contribution_months') }}),
positions as not materialized (select * from {{ ref('int_positions') }}),
index_values as not materialized (select * from {{ ref('int_index_values') }}),
weeks as (select * from {{ ref('int_prices_by_week') }}),
adjustments as (select * from {{ ref('int_daily_adjustments') }}),
calendar as (select * from {{ ref('int_calendar') }}),
rates as (select * from {{ ref('int_currency_rates') }}),
ids as (select * from {{ ref('int_security_ids') }}),
traits as (select * from {{ ref('int_security_traits') }}),
sectors as (select * from {{ ref('sectors') }}),

-- A parent's month is worked out once for all of its indexes.
spans as materialized (
    select *, cast(row_number() over (order by index_id, start_date) as integer) as span
    from (
        select index_id, start_date, month_end from months
        union distinct
        select parent_id, start_date, month_end from months
        where has_parent
    )
),

days as (
    select
        spans.index_id,
        spans.span,
        calendar.date,
        calendar.previous_date,
        {{ divide('today.gross_usd', 'yesterday.closing_value') }} as growth,
        coalesce(product(growth) over earlier, 1) / nullif(yesterday.closing_value, 0) as scale
    from spans
    inner join calendar on {{ last_business_day_of_month('spans.month_end') }} = calendar.month_end
    inner join index_values as yesterday
        on spans.index_id = yesterday.index_id and calendar.previous_date = yesterday.date
    left join index_values as today on spans.index_id = today.index_id and calendar.date = today.date
    where calendar.date > spans.start_date
    window earlier as (partition by spans.span order by calendar.date rows between unbounded preceding and 1 preceding)
),

baskets as materialized (
    {{ baskets_of('(select * from positions semi join spans using (index_id))') }}
),

-- What one unit of a currency in a close counts for: as the end of its own day, and as the start of the next.
scales as materialized (
    select
        baskets.basket,
        closes.span,
        date,
        closes.ending / rates.spot as ending,
        closes.starting / rates.spot as starting
    from (
        select index_id, span, date, scale as ending, 0 as starting from days
        union all
        select index_id, span, previous_date, 0, scale from days
    ) as closes
    inner join baskets using (index_id)
    inner join rates using (currency, date)
    where rates.spot is not null
),

week_scales as (
    select
        basket,
        span,
        {%- for day in weekdays %}
        sum(if(isodow(date) = {{ loop.index }}, ending, 0)) as ending_{{ day }},
        sum(if(isodow(date) = {{ loop.index }}, starting, 0)) as starting_{{ day }},
        {%- endfor %}
        {{ friday_of_week('date') }} as week_end,
        spans.start_date - week_end as span_start,
        spans.month_end - week_end as span_end
    from scales
    inner join spans using (span)
    group by basket, span, spans.start_date, spans.month_end, week_end
),

held as not materialized (select * from positions left join baskets using (index_id, currency)),

-- Days are counted from Friday, so Monday is -4.
held_weeks as (
    select
        held.basket,
        held.scaled_shares,
        weeks.*,
        held.valid_from - weeks.week_end as bought,
        held.valid_to - weeks.week_end as sold
    from weeks
    inner join held
        on
            weeks.security_key = held.security_key
            and {{ date_bucket('weeks.week_end') }} = held.bucket
            and weeks.week_end between held.valid_from and held.valid_to + 4
),

paid as materialized (
    select
        held.basket,
        held.security_key,
        adjustments.date,
        held.scaled_shares * (adjustments.adjustment + adjustments.cash_dividend) as amount
    from adjustments
    inner join held
        on
            adjustments.security_key = held.security_key
            and {{ date_bucket('adjustments.date') }} = held.bucket
            and {{ in_force('held', 'adjustments.date - 1') }}
),

gains as (
    select
        span,
        security_key,
        scaled_shares * (
            {%- for day in weekdays %}
            {%- set n = -loop.revindex0 %}
            {{ '+' if not loop.first }} coalesce({{ day }}, 0) * (
                if(bought < {{ n }} and sold >= {{ n }}, ending_{{ day }}, 0)
                - if(bought <= {{ n }} and sold > {{ n }}, starting_{{ day }}, 0)
            )
            {%- endfor %}
        ) as gain
    from held_weeks
    inner join week_scales using (basket, week_end)
    where bought < week_scales.span_end and sold > week_scales.span_start
    union all
    select scales.span, paid.security_key, paid.amount * scales.ending
    from paid
    inner join scales using (basket, date)
    where scales.ending > 0
),

totals as (
    select span, security_key, sum(gain) as gain from gains
    group by span, security_key
),

sides as (
    select months.*, spans.span, spans.index_id = months.index_id as is_own
    from (select *, unnest([index_id, parent_id]) as holder_id from months) as months
    inner join spans on months.holder_id = spans.index_id and months.start_date = spans.start_date
    where spans.index_id = months.index_id or months.has_parent
),

side_by_side as (
    select
        sides.index_id,
        sides.start_date,
        sides.month_end,
        totals.security_key,
        sum(if(sides.is_own, totals.gain, 0)) as contribution,
        sum(if(sides.is_own, if(sides.has_parent, 0, null), totals.gain)) as parent_contribution
    from totals
    inner join sides using (span)
    group by sides.index_id, sides.start_date, sides.month_end, totals.security_key
)

-- A security has the id of the month's end, and the country and sector of its start.
select
    side_by_side.index_id,
    side_by_side.month_end,
    ids.security_id,
    side_by_side.start_date,
    traits.country,
    sectors.name as sector_name,
    side_by_side.contribution,
    side_by_side.parent_contribution
from side_by_side
left join ids on side_by_side.security_key = ids.security_key and {{ in_force('ids', 'side_by_side.month_end') }}
left join traits
    on side_by_side.security_key = traits.security_key and {{ in_force('traits', 'side_by_side.start_date') }}
left join sectors on traits.gics_sector = sectors.gics_sector
union all
select index_id, month_end, null, start_date, null, null, official_difference, parent_official_difference
from months
where greatest(abs(official_difference), abs(parent_official_difference)) > 1e-12
