with

holdings as (select * from {{ ref('int_property_holdings') }}),
valuations as (select * from {{ ref('stg_property_valuations') }}),
deals as (select * from {{ ref('int_property_deals') }}),
flows as (select * from {{ ref('int_property_flow_rows') }}),

-- A mark is a statement of what the whole asset is worth: its purchase price, a valuation or its sale price.
marks as (
    select holdings.holding_key, 'valuation' as figure, 1 as place, valuations.* rename (value as amount)
    from valuations
    inner join holdings
        on
            valuations.asset_id = holdings.asset_id
            and valuations.date >= holdings.held_from
            and valuations.quarter < holdings.sale_quarter
    union all by name
    select
        holdings.holding_key,
        deals.kind || ' price' as figure,
        if(deals.kind = 'purchase', 0, 2) as place,
        deals.date,
        deals.quarter,
        deals.price as amount,
        deals.source_file,
        deals.source_line
    from deals
    inner join holdings using (asset_id, earlier_sales)
    where deals.kind = 'sale' or deals.date = holdings.held_from
),

-- The limit on a move widens by a tenth for each year between two marks.
moves as (
    select
        holding_key,
        date,
        place,
        quarter,
        amount,
        lag(amount) over history as previous_amount,
        lag(quarter) over history as previous_quarter,
        {{ var('property_value_jump') }} * pow(1.1, (quarter - previous_quarter) / 4) as widest_move
    from marks
    window history as (partition by holding_key order by date, place)
    qualify {{ times_off('amount / previous_amount') }} > widest_move
),

-- Spending explains a rise, as on a building site, and the sale of a part explains a fall.
jumps as (
    select moves.holding_key, moves.date, moves.place, ln(moves.amount / moves.previous_amount) as jump
    from moves
    left join flows
        on moves.holding_key = flows.holding_key and flows.quarter between moves.previous_quarter and moves.quarter
    group by moves.holding_key, moves.date, moves.place, moves.amount, moves.previous_amount, moves.widest_move
    having
        moves.amount / moves.widest_move
        > moves.previous_amount + coalesce(sum(abs(flows.amount)) filter (where flows.direction = 1), 0)
        or moves.amount * moves.widest_move
        < moves.previous_amount - coalesce(sum(abs(flows.amount)) filter (where flows.direction = -1), 0)
),

-- The jumps so far put each mark on a scale. A slip of one row jumps back, and a change of unit does not.
scaled as (
    select
        marks.*,
        coalesce(sum(jumps.jump) over (partition by holding_key order by date, place), 0) as scale
    from marks
    left join jumps using (holding_key, date, place)
    where holding_key in (select jumps.holding_key from jumps)
),

-- The right scale is the one that most marks share. In a tie, a valuation beats a price, and then the earlier wins.
right_scales as (
    select holding_key, own.scale
    from scaled as own
    inner join scaled as other using (holding_key)
    where abs(own.scale - other.scale) < ln({{ var('property_value_jump') }})
    group by holding_key, own.date, own.place, own.scale
    qualify
        row_number() over (
            partition by holding_key order by count(*) desc, own.place = 1 desc, own.date asc, own.place asc
        ) = 1
),

errors as (
    select holding_key, scaled.date, scaled.place, exp(scaled.scale - right_scales.scale) as factor
    from scaled
    inner join right_scales using (holding_key)
    where abs(scaled.scale - right_scales.scale) >= ln({{ var('property_value_jump') }})
)

select
    holding_key,
    marks.figure,
    date,
    marks.quarter,
    marks.amount,
    marks.amount / coalesce(errors.factor, 1) as expected,
    errors.factor is not null as is_outlier,
    marks.source_file,
    marks.source_line
from marks
left join errors using (holding_key, date, place)
