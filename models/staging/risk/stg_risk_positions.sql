with

supplied as (select * from {{ input_table('risk_positions') }}),
shipped as (select * from {{ ref('benchmark_positions') }}),

positions as (
    select *, false as is_shipped from supplied
    union all by name
    select shipped.*, true as is_shipped
    from shipped
    anti join supplied on shipped.portfolio_id = supplied.portfolio_id
)

select
    portfolio_id,
    instrument_type,
    if(instrument_type = 'currency', upper(instrument_id), instrument_id) as instrument_id,
    amount,
    is_benchmark,
    is_shipped,
    coalesce(source_file, 'risk_positions') as source_file,
    source_line
from positions
where {{ var('build_risk') }} and not {{ is_narrowed() }}
