{# Indexes and parents are valued alike. A parent's side depends on the market alone, so it has models of its own. #}

{#
    Intervals of `shares`, laid out for joining to daily prices. The caller imports int_listings as `listings` and
    int_market_span as `span`.
#}
{% macro in_buckets(positions) -%}
    select
        {{ positions }}.index_id,
        {{ positions }}.security_key,
        greatest({{ positions }}.valid_from, listings.valid_from) as valid_from,
        least({{ positions }}.valid_to, listings.valid_to) as valid_to,
        listings.currency,
        {{ positions }}.shares / listings.units_per_major as scaled_shares,
        {{ each_date_bucket(
            'greatest(' ~ positions ~ '.valid_from, listings.valid_from)',
            'least(' ~ positions ~ '.valid_to, listings.valid_to, span.last_date)'
        ) }} as bucket
    from {{ positions }}
    inner join listings on {{ positions }}.security_key = listings.security_key and {{ overlap(positions, 'listings') }}
    cross join span
{%- endmacro %}

{#
    What the rows of `in_buckets` are worth on each day, by currency. The caller imports int_prices_by_week as
    `weeks` and int_daily_adjustments as `adjustments`.
#}
{% macro values_by_currency(positions) -%}
    {%- set days = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'] -%}
    with

    -- Summing millions of rows by one small integer is much faster than by two strings.
    baskets as materialized (
        select index_id, currency, cast(row_number() over (order by index_id, currency) as integer) as basket
        from {{ positions }}
        group by index_id, currency
    ),

    -- With an inner join DuckDB overrates these rows, and hashes the prices in their place.
    keyed as not materialized (
        select {{ positions }}.*, baskets.basket
        from {{ positions }}
        left join baskets using (index_id, currency)
    ),

    -- Positions that span the same days of a week are valued together. Nearly all span the whole of it.
    week_values as (
        select
            keyed.basket,
            weeks.week_end,
            greatest(keyed.valid_from, weeks.week_end - 5) as bought_on,
            least(keyed.valid_to, weeks.week_end + 1) as sold_on,
            [{% for day in days %}sum(keyed.scaled_shares * weeks.{{ day }}){{ ', ' if not loop.last }}{% endfor %}]
                as day_values
        from weeks
        inner join keyed
            on
                weeks.security_key = keyed.security_key
                and {{ date_bucket('weeks.week_end') }} = keyed.bucket
                and weeks.week_end between keyed.valid_from and keyed.valid_to + 4
        group by keyed.basket, weeks.week_end, bought_on, sold_on
    ),

    -- Each close values the shares held into the day, and the shares held after it.
    price_values as (
        select
            basket,
            date,
            sum(if(date > bought_on, value, 0)) as held_value,
            sum(if(date < sold_on, value, 0)) as closing_value
        from (select *, week_end - unnest([4, 3, 2, 1, 0]) as date, unnest(day_values) as value from week_values)
        where date between bought_on and sold_on and value is not null
        group by basket, date
    ),

    event_values as (
        select
            keyed.basket,
            adjustments.date,
            sum(keyed.scaled_shares * adjustments.adjustment) as adjustment,
            sum(keyed.scaled_shares * adjustments.cash_dividend) as cash_dividend,
            sum(keyed.scaled_shares * adjustments.tax) as tax
        from adjustments
        inner join keyed
            on
                adjustments.security_key = keyed.security_key
                and {{ date_bucket('adjustments.date') }} = keyed.bucket
                and {{ in_force('keyed', 'adjustments.date - 1') }}
        group by keyed.basket, adjustments.date
    )

    select
        baskets.index_id,
        baskets.currency,
        date,
        price_values.closing_value,
        price_values.held_value + coalesce(event_values.adjustment, 0) as price_value,
        price_value + coalesce(event_values.cash_dividend, 0) as gross_value,
        gross_value - coalesce(event_values.tax, 0) as net_value
    from price_values
    left join event_values using (basket, date)
    inner join baskets using (basket)
{%- endmacro %}

{# The rows of `in_buckets` at each month end. The caller imports int_month_end_securities as `securities`. #}
{% macro at_month_ends(positions) -%}
    select
        {{ positions }}.index_id,
        securities.date,
        securities.security_key,
        securities.country,
        securities.gics_sector,
        securities.next_return,
        {{ positions }}.scaled_shares * securities.scaled_price_usd as value
    from {{ positions }}
    inner join securities
        on
            {{ positions }}.security_key = securities.security_key
            and {{ positions }}.bucket = {{ date_bucket('securities.date') }}
            and {{ in_force(positions, 'securities.date') }}
{%- endmacro %}
