with

changes as (select * from {{ ref('int_share_count_changes') }}),
events as (select * from {{ ref('stg_corporate_events') }}),

-- New shares are to be expected soon after a rights issue or a takeover for shares.
issues as (
    select security_id, ex_date, 1.25 * (1 + ratio) as most from events
    where event_type = 'rights_issue'
    union all
    select related_security_id, ex_date, 20 from events
    where event_type = 'merger' and ratio is not null
),

suspects as (
    select
        changes.*,
        abs(ln(changes.change * changes.listed_splits)) < 0.05 as ignores_split,
        {{ times_off('changes.change') }} as size
    from changes
    anti join issues
        on
            changes.security_id = issues.security_id
            and issues.ex_date between changes.previous_date - 190 and changes.date + 35
            and changes.change between 1 and issues.most
    where size >= {{ var('share_count_jump') }} or (ignores_split and size > 1.2)
)

-- Nothing shows which side of the jump is wrong, so the weight at stake is that of the whole history.
select
    'warning' as severity,
    'share_count_jump' as check_name,
    'shares' as table_name,
    security_id,
    date,
    {{ beginning_of_time() }} as since,
    date '9000-01-01' as until,
    change as factor,
    concat(
        security_id, format(' goes from {:,.0f} to {:,.0f} shares on ', previous_shares, shares), stated_date, ' (',
        {{ row_of('suspects', 'shares') }}, '), which is ', {{ as_multiple('change') }}, ' what its events leave. ',
        case
            when ignores_split then 'The counts seem not to follow its split. Give each as it stood on its own date.'
            when size > 300 then 'One count seems to be in thousands or millions. Give both in shares.'
            else concat(
                'The counts may be on different split bases, or a split is missing. Put them on the basis of the ',
                'prices, or accept this finding if the shares were issued or bought back.'
            )
        end
    ) as message
from suspects

union all by name

select
    'warning' as severity,
    'float_jump' as check_name,
    'shares' as table_name,
    security_id,
    date,
    {{ beginning_of_time() }} as since,
    date '9000-01-01' as until,
    printf(
        '%s goes from a float_factor of %g to %g on %s (%s). ', security_id, lag(float_factor) over history,
        float_factor, cast(stated_date as varchar), {{ row_of('shares', 'shares') }}
    ) || 'One may be a hundredth of what was meant, or 0 for a blank. Give each as a fraction.' as message
from {{ ref('stg_shares') }} as shares
window history as (partition by security_id order by stated_date)
qualify lag(float_factor) over history > 0 and if(
    float_factor = 0,
    lead(float_factor) over history > 0,
    {{ times_off('(float_factor / lag(float_factor) over history)') }} > 50
)
