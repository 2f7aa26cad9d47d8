{#
    Property levels are chained from quarterly growths. A level chained through a hidden quarter would give its
    growth away, so each unbroken run of growths starts again from 100.
#}

{# The rows of `growths`, each with the quarter before its unbroken run. A row with no growth is in no run. #}
{% macro with_base_quarter(growths) -%}
    select
        * exclude (run),
        if(growth is null, null, min(quarter) over unbroken - 1) as base_quarter
    from (
        select *, quarter - count(growth) over (partition by market_id, sector, indicator order by quarter) as run
        from {{ growths }}
    )
    window unbroken as (partition by market_id, sector, indicator, run, growth is null)
{%- endmacro %}

{# The level of a row of `with_base_quarter`. #}
{% macro chained_level(runs) -%}
    100 * product(1 + {{ runs }}.growth) over (
        partition by market_id, sector, indicator, base_quarter order by quarter
    )
{%- endmacro %}

{# A row at 100 for the quarter that each run starts from, unless that quarter has a row already. #}
{% macro base_rows(runs) -%}
    select market_id, sector, indicator, base_quarter, quarter, 100 as level
    from (
        select distinct market_id, sector, indicator, base_quarter, base_quarter as quarter
        from {{ runs }}
        where base_quarter is not null
    )
    anti join {{ runs }} using (market_id, sector, indicator, quarter)
{%- endmacro %}
