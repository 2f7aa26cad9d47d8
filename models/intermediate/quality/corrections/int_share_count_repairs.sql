with

shares as (select * from {{ ref('stg_shares') }}),
securities as (select * from {{ ref('int_securities') }}),
jumps as (select * from {{ ref('int_share_count_jumps') }}),
implied as (select * from {{ ref('int_implied_share_counts') }}),
counts as (select * from {{ ref('int_share_counts') }}),

stretches as (
    select * from {{ ref('int_share_count_stretches') }}
    qualify bool_or(factor <> 1) over (partition by security_key)
),

bases as (
    select security_key, factor, split_factor from stretches
    union distinct
    select security_key, 1, 1 from stretches
),

accounts as (
    select
        implied.*,
        stretches.valid_from as stretch,
        stretches.split_factor,
        counts.shares / counts.effective_splits * stretches.factor as repaired_shares
    from implied
    inner join stretches
        on implied.security_key = stretches.security_key and {{ in_force('stretches', 'implied.available_date') }}
    left join counts
        on implied.security_key = counts.security_key and {{ in_force('counts', 'implied.available_date') }}
),

-- A per-share figure is on the basis that takes the count which it implies to the repaired count.
matched as (
    select
        security_key,
        accounts.security_id,
        accounts.stated_date,
        accounts.period_end,
        accounts.stretch,
        accounts.split_factor,
        {%- for figure in ['book', 'earnings'] %}
        arg_min(bases, (abs(ln(repaired_shares / by_{{ figure }} / bases.factor)), bases.factor, bases.split_factor))
        filter (where abs(ln(repaired_shares / by_{{ figure }} / bases.factor)) < 0.2) as {{ figure }}_basis,
        {%- endfor %}
        accounts.eps,
        accounts.book_value_per_share
    from accounts
    inner join bases using (security_key)
    group by all
),

-- A figure with no total beside it goes with the rest of its row, or else of its stretch. It follows only a split,
-- since a count in thousands leaves EPS as it was.
per_share as (
    select
        *,
        coalesce(book_basis.split_factor, earnings_basis.split_factor) as own_split,
        coalesce(
            own_split,
            quantile_disc(own_split, 0.5) over (partition by security_key, stretch),
            if(security_key in (
                select jumps.security_key from jumps
                where jumps.eps_follows
            ), split_factor, 1)
        ) as split
    from matched
)

select
    'shares' as table_name,
    shares.security_id,
    shares.stated_date,
    'shares' as column_name,
    stretches.factor,
    concat(
        'These counts are ', {{ as_multiple('(1 / stretches.factor)') }},
        ' the counts that fit the prices and the accounts. They ',
        if(stretches.factor = stretches.split_factor, 'are on another split basis.', 'are in another unit or basis.'),
        if(stretches.could_fit, ' Either count fits, so the newest accounts decide. Check the market value.', '')
    ) as reason
from shares
inner join securities on shares.security_id = securities.security_id
inner join stretches on securities.security_key = stretches.security_key and {{ in_force('stretches', 'shares.date') }}
{%- for column, basis in {'eps': 'earnings_basis', 'book_value_per_share': 'book_basis'}.items() %}

union all
select
    'fundamentals',
    security_id,
    stated_date,
    '{{ column }}',
    {{ significant('1 / coalesce(' ~ basis ~ '.factor, split)') }},
    'These figures were calculated from share counts that do not fit the prices.'
from per_share
where {{ column }} is not null
{%- endfor %}
