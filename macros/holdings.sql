{#
    Steps that indexes and parents share. A parent's side depends on the market alone, so it has models of its own,
    which are built once and not again for each shard or after a change of rules.
#}

{# Intervals of `shares`, cut where the listing changes, so that each has one currency and one unit of price. #}
{% macro split_by_listing(positions, listings) -%}
    select
        {{ positions }}.index_id,
        {{ positions }}.security_key,
        greatest({{ positions }}.valid_from, {{ listings }}.valid_from) as valid_from,
        least({{ positions }}.valid_to, {{ listings }}.valid_to) as valid_to,
        {{ listings }}.currency,
        {{ positions }}.shares / {{ listings }}.units_per_major as scaled_shares
    from {{ positions }}
    inner join {{ listings }}
        on {{ positions }}.security_key = {{ listings }}.security_key and {{ overlap(positions, listings) }}
{%- endmacro %}

{# A join condition: the row of int_positions holds the security of `daily` after the close of its date. #}
{% macro held_after_close(positions, daily) -%}
    {{ positions }}.security_key = {{ daily }}.security_key
    and {{ positions }}.bucket = {{ date_bucket(daily ~ '.date') }}
    and {{ in_force(positions, daily ~ '.date') }}
{%- endmacro %}

{# A number for each index and currency. Summing millions of rows by it is much faster than by two strings. #}
{% macro baskets_of(positions) -%}
    select index_id, currency, cast(row_number() over (order by index_id, currency) as integer) as basket
    from {{ positions }}
    group by index_id, currency
{%- endmacro %}

{#
    Shares times prices, summed for each basket and week, as a list from Monday to Friday. Positions that span the
    same days of a week are summed together. Nearly all span the whole of it.
#}
{% macro valued_by_week(positions, weeks) -%}
    select
        {{ positions }}.basket,
        {{ weeks }}.week_end,
        greatest({{ positions }}.valid_from, {{ weeks }}.week_end - 5) as bought_on,
        least({{ positions }}.valid_to, {{ weeks }}.week_end + 1) as sold_on,
        [
            {%- for day in ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'] %}
            sum({{ positions }}.scaled_shares * {{ weeks }}.{{ day }}){{ ',' if not loop.last }}
            {%- endfor %}
        ] as day_values
    from {{ weeks }}
    inner join {{ positions }}
        on
            {{ weeks }}.security_key = {{ positions }}.security_key
            and {{ date_bucket(weeks ~ '.week_end') }} = {{ positions }}.bucket
            and {{ weeks }}.week_end between {{ positions }}.valid_from and {{ positions }}.valid_to + 4
    group by {{ positions }}.basket, {{ weeks }}.week_end, bought_on, sold_on
{%- endmacro %}

{# The rows of `valued_by_week`, by day. Each close values the shares held into the day, and those held after it. #}
{% macro valued_by_day(week_values) -%}
    select
        basket,
        date,
        sum(if(date > bought_on, value, 0)) as held_value,
        sum(if(date < sold_on, value, 0)) as closing_value
    from (select *, week_end - unnest([4, 3, 2, 1, 0]) as date, unnest(day_values) as value from {{ week_values }})
    where date between bought_on and sold_on and value is not null
    group by basket, date
{%- endmacro %}

{# What the events of each day hand out on the shares that a basket holds into that day. #}
{% macro handed_out(positions, adjustments) -%}
    select
        {{ positions }}.basket,
        {{ adjustments }}.date,
        sum({{ positions }}.scaled_shares * {{ adjustments }}.adjustment) as adjustment,
        sum({{ positions }}.scaled_shares * {{ adjustments }}.cash_dividend) as cash_dividend,
        sum({{ positions }}.scaled_shares * {{ adjustments }}.tax) as tax
    from {{ adjustments }}
    inner join {{ positions }}
        on
            {{ adjustments }}.security_key = {{ positions }}.security_key
            and {{ date_bucket(adjustments ~ '.date') }} = {{ positions }}.bucket
            and {{ in_force(positions, adjustments ~ '.date - 1') }}
    group by {{ positions }}.basket, {{ adjustments }}.date
{%- endmacro %}
