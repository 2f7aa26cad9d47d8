"""The optimization at each review. Everything that it reads, limits included, is a SQL model."""

from typing import Any

NO_SOLUTIONS = """
    select
        null::varchar as index_id, null::date as review_date, null::varchar as solver_status,
        null::bigint as relaxations, null::double as turnover_limit, null::double as smallest_weight,
        null::double as forecast_risk, null::double as parent_forecast_risk, null::double as unrounded_forecast_risk,
        null::integer[] as security_keys, null::double[] as weights, null::double[] as current_weights,
        null::double as official_forecast_risk, null::varchar[] as conflicts, null::double as hurdle,
        null::integer[] as universe_keys, null::double[] as largest_weights, null::double[] as marginal_risks,
        null::double[] as limit_effects, null::varchar[] as limits
    where false"""


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    inputs = {
        "candidates": dbt.ref("indexbook", "int_min_vol_candidates"),
        "loadings": dbt.ref("indexbook", "int_min_vol_loadings"),
        "bounds": dbt.ref("indexbook", "int_min_vol_bounds"),
        "ladder": dbt.ref("indexbook", "int_min_vol_ladder"),
        "returns": dbt.ref("indexbook", "int_min_vol_returns"),
        "weeks": dbt.ref("indexbook", "int_min_vol_weeks"),
        "reviews": dbt.ref("indexbook", "int_index_reviews"),
        "official": dbt.ref("indexbook", "int_official_weights"),
        "lot_values": dbt.ref("indexbook", "int_lot_values"),
        "growths": dbt.ref("indexbook", "int_growths"),
    }
    empty = session.sql(NO_SOLUTIONS).to_arrow_table()
    if not inputs["candidates"].limit(1).fetchall():
        return empty
    # Imported only now, so that a project with no such index needs neither the solver nor this package.
    from indexbook.min_vol.reviews import solve_reviews

    return solve_reviews(inputs, empty.schema)
