{% set jump = var('property_flow_jump') -%}
with

flows as (select * from {{ ref('int_property_flow_rows') }}),
marks as (select * from {{ ref('int_property_marks') }}),
holdings as (select * from {{ ref('int_property_holdings') }}),

-- The highest value is a cautious measure of the asset, by which no true flow looks larger than it is.
worths as (
    select holding_key, max(expected) as worth
    from marks
    group by holding_key
),

-- With fewer than three rows there is no usual amount. It is steady if three rows in four are close to it.
histories as (
    select
        holding_key,
        figure,
        case when count(*) >= 3 then quantile_disc(abs(amount), 0.5) end as usual,
        min(abs(amount)) as smallest,
        count(*) >= 4
        and len([size for size in list(abs(amount)) if size between 0.7 * usual and 1.4 * usual]) >= 0.75 * count(*)
            as is_steady,
        count(*) filter (where amount > 0) > count(*) / 2 as is_mostly_positive,
        -- Rows a year. A single row is taken for a year's.
        least(12, coalesce(365 * (count(*) - 1) / nullif(max(date) - min(date), 0), 1)) as frequency
    from flows
    group by holding_key, figure
),

-- A vacancy lowers income for some time, and a slip lowers one row.
lone_rows as (
    select holding_key, figure, flows.date
    from flows
    inner join histories using (holding_key, figure)
    where histories.smallest <= histories.usual / {{ jump }}
    window history as (partition by holding_key, figure order by flows.date)
    qualify
        least(lag(abs(flows.amount)) over history, lead(abs(flows.amount)) over history) > histories.usual / 2
),

measured as (
    select
        flows.*,
        histories.* exclude (holding_key, figure),
        worths.worth,
        abs(flows.amount) / histories.usual as multiple,
        abs(flows.amount) / worths.worth as part,
        part * histories.frequency as yield,
        -- Income is for a part of the quarter in which an asset is bought or sold.
        flows.quarter in (holdings.purchase_quarter, holdings.sale_quarter) as is_part_period,
        lone_rows.date is not null as is_alone
    from flows
    inner join histories using (holding_key, figure)
    inner join worths using (holding_key)
    inner join holdings using (holding_key)
    left join lone_rows using (holding_key, figure, date)
),

suspects as (
    select
        *,
        case
            when direction = 0
                then
                    case
                        when yield > {{ var('highest_plausible_yield') }} then 'too_large'
                        -- An empty building costs money, but much less than a let one earns.
                        when amount < 0 and (yield > 0.03 or (is_mostly_positive and multiple > 0.75))
                            then 'wrong_sign'
                        when multiple >= {{ jump }} and yield > 0.12 then 'too_large'
                        when amount < 0 or is_part_period then null
                        when multiple <= 1 / {{ jump }} and (is_alone or multiple <= 0.1 / {{ jump }}) then 'too_small'
                    end
            -- A small negative amount among positive ones reverses an accrual.
            when amount < 0 then if(is_mostly_positive and multiple < 0.5 and part < 0.005, null, 'wrong_sign')
            -- Capital flows are lumpy, so one must be a large part of the value, or far from a steady history.
            when part > 0.5 or (multiple >= {{ jump }} and part > 0.15) then 'too_large'
            when
                is_steady and {{ times_off('multiple') }} >= {{ jump }} * if(abs(amount - usual) > 0.01 * worth, 1, 10)
                then if(multiple > 1, 'too_large', 'too_small')
        end as fault
    from measured
    where fault is not null
),

-- The values on both sides of each suspect. A purchase comes before the flows of its quarter.
values_around as (
    select
        suspects.holding_key,
        suspects.figure,
        suspects.date,
        arg_max(marks.expected, marks.date)
        filter (where marks.quarter < suspects.quarter or marks.figure = 'purchase price') as value_before,
        arg_min(marks.expected, marks.date)
        filter (where marks.quarter >= suspects.quarter and marks.figure <> 'purchase price') as value_after
    from suspects
    inner join marks on suspects.holding_key = marks.holding_key
    where suspects.fault = 'too_large' and suspects.direction <> 0
    group by suspects.holding_key, suspects.figure, suspects.date
)

select
    holding_key,
    figure,
    direction,
    date,
    quarter,
    amount,
    fault,
    case
        when fault = 'wrong_sign' then -amount
        when {{ times_off('multiple') }} >= {{ jump }} then usual
        else 0
    end as expected,
    source_file,
    source_line
from suspects
left join values_around using (holding_key, figure, date)
where
    case
        when fault <> 'too_large' or direction = 0 then true
        -- The next valuation may yet bear it out.
        when value_after is null then part > 1 or multiple >= 10 * {{ jump }}
        -- A large flow is true if the value moves by at least half as much.
        else coalesce(direction * (value_after - value_before) < amount / 2, part > 1 or multiple >= {{ jump }})
    end
