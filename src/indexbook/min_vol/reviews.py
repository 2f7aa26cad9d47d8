"""Walks each index through its reviews: reads the SQL models, and climbs the ladder of relaxations."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import pyarrow as pa
from scipy import sparse

from indexbook.common.database import literal
from indexbook.min_vol.program import Review, minimize
from indexbook.min_vol.reasons import conflicts, reasons
from indexbook.min_vol.risk_model import Floats, RiskModel, estimate
from indexbook.min_vol.smallest_weight import round_weights

Row = dict[str, Any]
# The day of the last final review that set weights, and those weights by security, on any scale.
Holdings = tuple[date, dict[int, float]]

# Parallel sums differ in their last bits. Rounding them gives the solver the same problem in every run.
DECIMALS = 11
# So that rounding never makes a band of 0 infeasible.
SLACK = 1e-10


@dataclass(frozen=True)
class Rung:
    relaxations: int
    turnover_limit: float
    smallest_weight: float


def solve_reviews(inputs: dict[str, Any], schema: pa.Schema) -> pa.Table:
    """`inputs` are DuckDB relations, by the names that the dbt model gives them."""
    indexes = inputs["candidates"].select("index_id").distinct().order("index_id").fetchall()
    return pa.Table.from_pylist([row for index in indexes for row in _solve_index(inputs, *index)], schema)


def climb(review: Review, ladder: Sequence[Rung]) -> tuple[Rung, Floats | None, Floats | None]:
    """The first rung that is feasible, with its weights after and before the smallest weight is applied."""
    unrounded: dict[float, Floats | None] = {}
    floors = np.zeros(len(review.max_weights))
    for rung in ladder:
        limit = rung.turnover_limit if review.current is not None else 1.0
        if limit not in unrounded:
            unrounded[limit] = minimize(review, floors, review.max_weights, limit)
        if (start := unrounded[limit]) is not None:
            weights = round_weights(review, start, rung.smallest_weight, limit)
            if weights is not None:
                return rung, weights, start
    return ladder[-1], None, None


def _solve_index(inputs: dict[str, Any], index_id: str) -> Iterator[Row]:
    own = f"index_id = {literal(index_id)}"
    ladder = [
        Rung(*row)
        for row in inputs["ladder"]
        .filter(own)
        .select("relaxations, turnover_limit, smallest_weight")
        .order("1")
        .fetchall()
    ]
    held: Holdings | None = None
    for event in inputs["reviews"].filter(own).order("review_date").to_arrow_table().to_pylist():
        day = event["review_date"]
        where = f"{own} and review_date = date '{day}'"
        weights = {}
        if event["is_official"]:
            weights = dict(inputs["official"].filter(where).select("security_key, held_weight").fetchall())
        if event["rule_kind"]:
            # In a shard index_id is an enum, which DuckDB gives as an array only where pandas is installed.
            candidates = (
                inputs["candidates"].filter(where).select("* exclude (index_id)").order("security_key").fetchnumpy()
            )
            current = _drifted(inputs, event, held) if held else {}
            row = _solve_review(inputs, where, event["data_date"], candidates, current, weights, ladder)
            yield {"index_id": index_id, "review_date": day} | row
            if not event["is_official"] and row["solver_status"] == "solved":
                growths = dict(zip(candidates["security_key"].tolist(), candidates["growth"], strict=True))
                weights = {key: w * growths[key] for key, w in zip(row["security_keys"], row["weights"], strict=True)}
        if weights and event["status"] == "final":
            held = day, weights


def _solve_review(
    inputs: dict[str, Any],
    where: str,
    data_date: date,
    candidates: dict[str, Any],
    current: dict[int, float],
    official: dict[int, float],
    ladder: Sequence[Rung],
) -> Row:
    keys = candidates["security_key"]
    loadings, bounds = _limits(inputs, where, keys)
    model = _risk_model(inputs, data_date, keys, loadings[bounds["limit_type"] != "factor"])
    if model is None:
        return {"solver_status": "no_history"}
    is_held = np.isin(keys, list(current))
    is_eligible = np.where(is_held, candidates["is_eligible_if_held"], candidates["is_eligible_if_new"])
    review = Review(
        model,
        np.round(candidates["max_weight"], DECIMALS + 2) * is_eligible,
        loadings,
        np.round(bounds["lower_bound"], DECIMALS) - SLACK,
        np.round(bounds["upper_bound"], DECIMALS) + SLACK,
        np.array([current.get(key, 0.0) for key in keys]) if current else None,
    )
    row = _solution(review, ladder, keys, candidates["parent_weight"], list(bounds["name"]))
    if official and official.keys() <= set(keys):
        row["official_forecast_risk"] = model.risk(np.array([official.get(key, 0.0) for key in keys]))
    return row


def _solution(review: Review, ladder: Sequence[Rung], keys: Any, parent_weights: Floats, names: list[str]) -> Row:
    rung, weights, unrounded = climb(review, ladder)
    row: Row = {
        "solver_status": "infeasible",
        "relaxations": rung.relaxations,
        "turnover_limit": None if review.current is None else rung.turnover_limit,
        "smallest_weight": rung.smallest_weight,
        "parent_forecast_risk": review.model.risk(parent_weights),
    }
    turnover_limit = rung.turnover_limit if review.current is not None else 1.0
    if weights is None or unrounded is None:
        return row | {"conflicts": conflicts(review, names, turnover_limit)}
    held = weights > 0
    row |= reasons(review, names, turnover_limit)
    return row | {
        "solver_status": "solved",
        "universe_keys": keys.tolist(),
        "largest_weights": review.max_weights.tolist(),
        "forecast_risk": review.model.risk(weights),
        "unrounded_forecast_risk": review.model.risk(unrounded),
        "security_keys": keys[held].tolist(),
        "weights": weights[held].tolist(),
        "current_weights": (np.zeros(len(keys)) if review.current is None else review.current)[held].tolist(),
    }


def _limits(inputs: dict[str, Any], where: str, keys: Any) -> tuple[sparse.csr_array, dict[str, Any]]:
    """A row of loadings for each bound."""
    name = "limit_type || ' ' || category as name"
    columns = f"{name}, limit_type, coalesce(lower_bound, '-inf') as lower_bound, upper_bound"
    bounds = inputs["bounds"].filter(where).select(columns).order("name").fetchnumpy()
    cells = inputs["loadings"].filter(where).select(f"{name}, security_key, loading").fetchnumpy()
    rows = {bound: at for at, bound in enumerate(bounds["name"])}
    places = [rows[bound] for bound in cells["name"]], np.searchsorted(keys, cells["security_key"])
    return sparse.csr_array((np.round(cells["loading"], DECIMALS - 2), places), (len(rows), len(keys))), bounds


def _risk_model(inputs: dict[str, Any], day: date, keys: Any, groups: sparse.csr_array) -> RiskModel | None:
    weeks = inputs["weeks"].filter(f"data_date = date '{day}'").order("week_end").fetchnumpy()
    if not len(ends := weeks["week_end"]):
        return None
    window = f"week_end between date '{str(ends[0])[:10]}' and date '{str(ends[-1])[:10]}'"
    cells = inputs["returns"].filter(window).fetchnumpy()
    wanted = np.isin(cells["security_key"], keys)
    returns = np.full((len(keys), len(ends)), np.nan)
    rows, columns = (
        np.searchsorted(keys, cells["security_key"][wanted]),
        np.searchsorted(ends, cells["week_end"][wanted]),
    )
    returns[rows, columns] = np.round(cells["usd_return"][wanted], DECIMALS - 1)
    return estimate(returns, weeks["weight"], groups.T.toarray(), int(weeks["factor_count"][0]))


def _drifted(inputs: dict[str, Any], event: Row, held: Holdings) -> dict[int, float]:
    """The last weights that were set, times what SQL says that each has become, at the weights day's prices."""
    since, weights = held
    dates = f"review_date = date '{since}' and later_review_date = date '{event['review_date']}'"
    journey = inputs["lot_values"].filter(f"carry_id = {literal(event['carry_id'])} and {dates}")
    lag = " and ".join(f"{name} = date '{event[name]}'" for name in ("pricing_date", "weights_pricing_date"))
    growths = dict(inputs["growths"].filter(f"{lag} and growth is not null").select("security_key, growth").fetchall())
    values: dict[int, float] = {}
    lots = journey.select("origin_key, security_key, growth, needs_one_of_each").order("1, 2, 3")
    for origin, key, growth, needs in lots.fetchall():
        # The same test as int_unpaid_mergers. A rule check measures turnover again with that.
        if origin in weights and all(weights.keys() & holders for holders in needs or ()):
            values[key] = values.get(key, 0) + weights[origin] * growth / growths.get(key, 1)
    total = sum(values.values())
    return {key: value / total for key, value in values.items()} if total else {}
