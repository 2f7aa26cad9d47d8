with

fundamentals as (select * from {{ ref('int_valued_fundamentals') }}),
counts as (select * from {{ ref('int_share_counts') }}),
bases as (select * from {{ ref('int_share_bases') }}),
traits as (select distinct security_key, issuer_id from {{ ref('int_security_traits') }}),

-- Equity over book value per share is the number of shares that the row has in mind. Thin equity says too little.
implied as (
    select *, book_equity / book_value_per_share as implied_shares
    from fundamentals
    where
        is_current and book_value_per_share > 0 and book_equity > 3 * preferred_equity
        and book_equity > 0.02 * coalesce(total_assets, 0)
),

-- It may fit any count from the period's end until soon after it came out. Other share classes can make up the rest.
compared as (
    select
        implied.security_id,
        implied.available_date,
        implied.place,
        implied.issuer_id in (
            select issuer_id from traits
            group by issuer_id
            having count(*) > 1
        ) as has_classes,
        counts.shares * implied.reflected_basis / bases.effective_basis / implied.implied_shares as ratio
    from implied
    inner join counts
        on
            implied.security_key = counts.security_key
            and counts.valid_to > implied.period_end - 35 and counts.valid_from <= implied.date + 100
    inner join bases on counts.security_key = bases.security_key and {{ in_force('bases', 'counts.valid_from') }}
    where counts.shares > 0
    qualify row_number() over (
        partition by implied.security_key, implied.period_end, implied.available_date order by abs(ln(ratio))
    ) = 1
),

disagreements as (
    select
        security_id,
        available_date,
        place,
        ratio as factor,
        concat(
            'book value per share times shares is ', {{ as_multiple('ratio') }}, ' book equity. One of the three ',
            if({{ times_off('ratio') }} > 70, 'seems to be in another unit', 'may be on another split basis')
        ) as symptom
    from compared
    where ratio not between 1 / if(has_classes, 70, {{ var('share_count_jump') }}) and {{ var('share_count_jump') }}
    {%- for figure, most in {
        'book_equity': 1.1, 'operating_cash_flow': 5, 'long_term_debt': 10, 'total_debt': 10, 'preferred_equity': 10,
    }.items() %}
    union all
    select
        security_id,
        available_date,
        place,
        null as factor,
        concat(
            '{{ figure }} is ',
            {{ as_multiple('(' ~ figure ~ ' / total_assets)') }},
            ' total_assets. One of the two seems to be in another unit'
        )
    from fundamentals
    where is_current and total_assets > 0 and {{ figure }} > {{ most }} * total_assets
    {%- endfor %}
)

select
    'warning' as severity,
    'figures_disagree' as check_name,
    'fundamentals' as table_name,
    security_id,
    available_date as date,
    available_date + 365 as until,
    factor,
    concat(security_id, ' has figures that disagree (', place, '): ', symptom, '. Correct the one that is wrong.')
        as message
from disagreements
qualify row_number() over (partition by security_id, available_date order by symptom) = 1
