with

listed as (select * from {{ input_table('parent_constituents') }}),
ids as (select * from {{ ref('int_security_ids') }}),
securities as (select * from {{ ref('int_securities') }}),
prices as not materialized (select * from {{ input_table('prices') }}),

ends as materialized (
    select
        ids.security_id as stated_id,
        securities.*,
        least(ids.valid_to, securities.exit_date) as end_date,
        if(ids.valid_to < securities.exit_date, 'changed its id', 'merged or delisted') as ending
    from ids
    inner join securities on ids.security_key = securities.security_key
    where end_date < {{ end_of_time() }}
),

uses as (
    select
        ends.*,
        'warning' as severity,
        'parent_constituents' as table_name,
        listed.start_date as date,
        concat(
            'joins ',
            listed.parent_id,
            ' on ',
            listed.start_date,
            ' (',
            {{ row_of('listed', 'parent_constituents') }},
            ')'
        )
            as use
    from listed
    inner join ends on listed.security_id = ends.stated_id and listed.start_date > ends.end_date
    union all
    -- Closes that merely go on are those of another venue. After a pause they may be another firm's.
    select
        ends.*,
        'notice' as severity,
        'prices' as table_name,
        min(prices.date) as date,
        concat(
            'has closes again from ', min(prices.date), ' (',
            arg_min({{ row_of('prices', 'prices') }}, prices.date), ')'
        ) as use
    from prices
    inner join ends on prices.security_id = ends.stated_id and prices.date > ends.end_date
    group by all
    having min(prices.date) > ends.end_date + 30
)

select
    severity,
    'id_used_again' as check_name,
    table_name,
    security_id,
    date,
    concat(
        'The id ',
        stated_id,
        ' ',
        use,
        ', but it ',
        ending,
        ' on ',
        end_date,
        ', so that is ignored. If it is another ',
        'security, or one that has come back, give it a new id.'
    ) as message
from uses
