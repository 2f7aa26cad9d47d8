with

spells as (select * from {{ ref('int_supplied_spells') }}),
securities as (select * from {{ ref('int_securities') }}),
stated as (select * from {{ ref('stg_parent_constituents') }}),
first_closes as (select * from {{ ref('int_first_closes') }}),
share_counts as (select * from {{ ref('int_share_counts') }}),
span as (select * from {{ ref('int_market_span') }}),

listed as (
    select
        spells.parent_id,
        spells.security_key,
        securities.security_id,
        greatest(spells.valid_from, span.first_date) as valid_from,
        least(spells.valid_to, securities.exit_date) as valid_to,
        arg_min({{ row_of('stated', 'parent_constituents') }}, (stated.start_date, stated.source_line)) as first_row,
        arg_max({{ row_of('stated', 'parent_constituents') }}, (stated.end_date, stated.source_line)) as last_row
    from spells
    inner join securities on spells.security_key = securities.security_key
    inner join stated
        on
            spells.parent_id = stated.parent_id and securities.security_id = stated.security_id
            and {{ in_force('spells', 'stated.start_date') }}
    cross join span
    group by all
),

first_dates as (
    select
        listed.*,
        first_closes.first_close_date as prices,
        (
            select min(share_counts.valid_from)
            from share_counts
            where
                share_counts.security_key = listed.security_key
                and share_counts.float_shares is not null
                and share_counts.valid_to > listed.valid_from
        ) as shares
    from listed
    left join first_closes on listed.security_key = first_closes.security_key
    where listed.valid_from < listed.valid_to
)

select
    -- A first day that falls on a holiday delays a member by a few days.
    if(first_date <= valid_from + 7, 'notice', 'warning') as severity,
    if(table_name = 'prices', 'member_without_price', 'member_without_shares') as check_name,
    table_name,
    security_id,
    valid_from as date,
    concat(
        security_id, ' is listed in ', parent_id, ' (', first_row, ') but has no ',
        if(table_name = 'prices', 'price', 'float shares'), ' on ', valid_from, '. It is left out',
        ' until ' || first_date, '. Add what is missing, or start its row later.'
    ) as message
from first_dates unpivot include nulls (first_date for table_name in (prices, shares))
where first_date is null or first_date > valid_from

union all by name

-- Vendors often give the last day of one row, and the next day as the start of the next.
select
    'warning' as severity,
    'member_rejoins_next_day' as check_name,
    'parent_constituents' as table_name,
    security_id,
    valid_to as date,
    concat(
        security_id, ' leaves ', parent_id, ' on ', valid_to, ' (', last_row, ') and rejoins within days. ',
        'That deletes it from the indexes until a review. If it never left, set end_date to the next start_date.'
    ) as message
from listed
qualify
    lead(valid_from) over (partition by parent_id, security_key order by valid_to, valid_from)
    between valid_to + 1 and {{ add_business_days('valid_to', 3) }}
