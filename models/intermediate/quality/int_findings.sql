with

-- One fault can trip several checks. The first of this list is nearest to its cause.
ranked as (
    select
        *,
        list_position([
            'split_not_in_prices', 'duplicate_event', 'unit_flip', 'price_jump', 'possible_split', 'share_count_jump',
            'figure_jump', 'figures_disagree', 'figure_far_from_market_value', 'market_value_far_from_universe',
        ], check_name) as remoteness
    from {{ ref('int_cases') }}
),

causes as (
    select ranked.*
    from ranked
    anti join ranked as nearer
        on
            ranked.security_id = nearer.security_id
            and ranked.remoteness > nearer.remoteness
            and abs(abs(ln(ranked.factor)) - abs(ln(nearer.factor))) < 0.15
            and ranked.date between coalesce(nearer.since, nearer.date)
            - 460 and coalesce(nearer.until, nearer.date)
            + 460
    -- A dividend that the prices do not bear out makes a false gain, which is no finding of its own.
    anti join ranked as dividends
        on
            ranked.check_name in ('price_jump', 'possible_split', 'event_not_in_prices')
            and dividends.check_name in ('large_dividend', 'dividend_far_from_drop')
            and ranked.security_id = dividends.security_id and ranked.date = dividends.date
            and coalesce(ranked.factor > 1, ranked.table_name = 'dividends')
),

-- A security or currency gets one row for each check. The latest stands, so that a new case is not taken as accepted.
grouped as (
    select
        *,
        count(*) over same as occurrences,
        list(case_key) over same as case_keys,
        min(date) over same as first_date,
        min(coalesce(since, date)) over same as weighed_from,
        max(coalesce(until, date)) over same as weighed_to
    from causes
    window same as (partition by check_name, coalesce(security_id, currency, cast(case_key as varchar)))
    qualify row_number() over (same order by severity desc, date desc, message asc) = 1
)

select
    case_key as finding_key,
    case_keys,
    severity,
    check_name,
    table_name,
    security_id,
    id_of_day,
    name,
    source_file,
    source_line,
    currency,
    date,
    first_date,
    occurrences,
    weighed_from,
    weighed_to,
    weight,
    concat(
        message, if(occurrences > 1, concat(' It is one of ', occurrences, ' cases', ' since ' || first_date, '.'), '')
    )
        as message
from grouped
