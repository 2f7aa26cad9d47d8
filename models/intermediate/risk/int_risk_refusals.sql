{{ config(post_hook='{{ indexbook.refuse_if_any_rows() }}') }}

with

positions as (select * from {{ ref('stg_risk_positions') }}),
instrument_returns as (select * from {{ ref('int_instrument_returns') }}),
defined as (select * from {{ ref('int_defined_indexes') }}),
submissions as (select * from {{ ref('stg_risk_submissions') }}),
models as (select * from {{ ref('stg_risk_models') }})

{{ broken_declarations('risk_models', 'models') }}

union all
select source_file, source_line, concat('the model ', model_id, ' needs a ', if(method is null, 'method', 'decay'))
from models
where method is null or (method in ('ewma', 'filtered_historical') and decay is null)

union all
select
    positions.source_file,
    positions.source_line,
    concat(
        'the ', positions.instrument_type, ' ', positions.instrument_id, ' in ', positions.portfolio_id,
        ' is unknown, or has no returns in ', {{ base_currency() }}, '. ',
        case positions.instrument_type
            when 'security' then 'It needs closes on two days and, unless they are in that currency, a rate in fx_rates'
            when 'currency' then 'It needs rows in fx_rates'
            else 'Check its spelling'
        end
    )
from positions
anti join instrument_returns using (instrument_type, instrument_id)
where
    not positions.is_shipped
    -- An index that is defined but has not started is a finding.
    and (positions.instrument_type, positions.instrument_id) not in (select ('index', defined.index_id) from defined)

union all
select max(source_file), max(source_line), concat('is_benchmark is both true and false for ', portfolio_id)
from positions
group by portfolio_id
having count(distinct is_benchmark) > 1

union all
select min(source_file), min(source_line), concat('submitter_id ', submitter_id, ' is also the id of a public model')
from submissions
where submitter_id in (select models.model_id from models)
group by submitter_id
