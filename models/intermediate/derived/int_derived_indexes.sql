with

stated as (select * from {{ ref('stg_derived_indexes') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }})

-- A window that cannot be read is null, and is refused.
select
    stated.* replace (coalesce(stated.currency, hedged.home_currency, {{ base_currency() }}) as currency),
    coalesce(hedged.home_currency, {{ base_currency() }}) as underlying_currency,
    [
        if(regexp_full_match(word, '0*[1-9]\d{0,4}(\.0)?'), try_cast(word as integer), null)
        for word in {{ words('stated.volatility_days') }}
    ] as windows,
    -- The first return that it can earn is this many business days after the underlying's first day.
    if(stated.volatility_target is null, 1, list_max(windows) + stated.exposure_lag_days) as lead_days
from stated
left join hedged on stated.underlying_id = hedged.index_id
