{#- A figure that is given in thousands by mistake is at most this share of the one before. #}
{%- set thousandth = 0.0014 %}

with

fundamentals as (select * from {{ ref('int_valued_fundamentals') }}),

figures as (
    select security_id, period_end, available_date, place, reporting_unit, figure, value
    from (
        select * replace (eps * reflected_basis as eps, book_value_per_share * reflected_basis as book_value_per_share)
        from fundamentals
    ) unpivot (value for figure in (
        eps, book_value_per_share, operating_cash_flow, total_assets, book_equity, long_term_debt, total_debt
    ))
    where value <> 0
),

-- Only a series with a wide range can have a jump.
wide as (
    select security_id, figure from figures
    group by security_id, figure
    having max(abs(value)) / min(abs(value)) >= least({{ var('figure_jump') }}, 1 / {{ thousandth }})
),

-- Each figure stands beside the three before it and the three after.
compared as (
    select
        *,
        abs(value) / max(abs(value)) over neighbours as over_largest,
        abs(value) / abs(lag(value) over history) as over_previous,
        min(value) over neighbours > 0.5 * max(value) over neighbours as is_steady,
        count(*) over neighbours as others
    from figures
    semi join wide using (security_id, figure)
    window
        history as (partition by security_id, reporting_unit, figure order by period_end, available_date),
        neighbours as (history rows between 3 preceding and 3 following exclude current row)
),

-- All but assets can come near 0 for a while, so their fall counts only if it is from a steady level to thousands.
jumps as (
    select *, if(figure = 'total_assets', over_previous, over_largest) as factor
    from compared
    where case
        when figure = 'total_assets' then {{ times_off('over_previous') }} > {{ var('figure_jump') }}
        when others < 2 then false
        when over_largest > {{ var('figure_jump') }} then not ends_with(figure, 'debt')
        else
            is_steady and figure <> 'eps'
            and (over_previous between {{ thousandth }} / 2 and {{ thousandth }} or over_previous < 2e-6)
    end
)

select
    'warning' as severity,
    'figure_jump' as check_name,
    'fundamentals' as table_name,
    security_id,
    available_date as date,
    available_date + 365 as until,
    factor,
    concat(
        security_id, ' has ', figure, ' for ', period_end, ' that is ', {{ as_multiple('factor') }}, ' that of ',
        if(figure = 'total_assets', 'the period before', 'any period near it'), ' (', place, '). One row seems to be ',
        'in another unit or currency. Correct it, or give its currency.'
    ) as message
from jumps
qualify row_number() over (partition by security_id, available_date order by figure desc, period_end desc) = 1
