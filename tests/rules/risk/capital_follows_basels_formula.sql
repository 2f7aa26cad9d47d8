-- A charge stands exactly where both means do, so that nothing missing is taken as 0.
with

expected as (
    select
        *,
        case
            when mean_var is not null and mean_stressed_var is not null
                then greatest(var, multiplier * mean_var, 0) + greatest(stressed_var, multiplier * mean_stressed_var, 0)
        end as expected_charge
    from {{ ref('risk_capital') }}
)

select *
from expected
where
    (capital_charge is null) <> (expected_charge is null)
    or (capital_charge is null and missing is null)
    or abs(capital_charge - expected_charge) > 1e-9 * expected_charge
    or abs(risk_weighted_assets * {{ var('capital_ratio') }} - capital_charge) > 1e-9 * capital_charge
    or abs(calibrated_risk_weighted_assets * {{ var('capital_ratio') }} - calibrated_capital_charge)
    > 1e-9 * calibrated_capital_charge
