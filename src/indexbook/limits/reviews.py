"""Each review's limits, from the SQL model: widening the bands, and the large issuer rule."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray
from scipy import sparse

from indexbook.common.database import literal
from indexbook.limits.nearest import Floats, Integers, Limits, UnsettledError, distance, least_breach, nearest_weights

Row = dict[str, Any]
# Weights are compared with a threshold at this many decimals.
DECIMALS = 10
# Results whose distances differ by no more than this are equally near.
TIE = 1e-12


@dataclass(frozen=True)
class LargeIssuerRule:
    threshold: float
    total: float
    # The rows of the limits that are issuers, largest first.
    issuers: Integers

    def holds(self, limits: Limits, weights: Floats) -> bool:
        totals = limits.members[self.issuers] @ weights
        large = totals[np.round(totals - self.threshold, DECIMALS) > 0]
        return bool(round(large.sum() - self.total, DECIMALS) <= 0)

    def trials(self, limits: Limits) -> Iterator[tuple[int, Limits]]:
        """The first `count` issuers together hold at most the total, and each other at most the threshold."""
        for count in range(min(math.floor(round(self.total / self.threshold, DECIMALS)), len(self.issuers)) + 1):
            upper, others = limits.upper.copy(), self.issuers[count:]
            upper[others] = np.minimum(upper[others], self.threshold)
            large = limits.members[self.issuers[:count]].sum(axis=0)
            yield count, replace(limits, upper=upper).with_group(large, 0, self.total)


def solve_reviews(problems: Any, schema: pa.Schema) -> pa.Table:
    """`problems` is int_limit_problems, as a DuckDB relation."""
    rows = []
    for (index_id,) in problems.select("index_id").distinct().fetchall():
        own = problems.filter(f"index_id = {literal(index_id)}").order("review_date, level, size_order, security_key")
        table = own.to_arrow_table()
        columns = {name: table[name].to_numpy() for name in table.column_names}
        days, firsts = np.unique(columns["review_date"], return_index=True)
        for day, first, end in zip(days, firsts, [*firsts[1:], len(table)], strict=True):
            review = {name: values[first:end] for name, values in columns.items()}
            rows.append({"index_id": index_id, "review_date": day.item()} | _solve_review(review))
    return pa.Table.from_pylist(rows, schema)


def _solve_review(cells: dict[str, NDArray[Any]]) -> Row:
    """`cells` has a row for each group and security in it, in the order of the groups."""
    keys, securities = np.unique(cells["security_key"], return_inverse=True)
    start = np.zeros(len(keys))
    start[securities] = cells["buffered_weight"]
    is_new_level = np.append(True, cells["level"][1:] != cells["level"][:-1])
    is_new = is_new_level | np.append(True, np.diff(cells["size_order"]) != 0)
    members = sparse.csr_array((np.ones(len(is_new)), (np.cumsum(is_new) - 1, securities)))
    groups = {name: values[is_new] for name, values in cells.items()}
    levels = np.cumsum(is_new_level)[is_new]
    threshold, total, step = (
        groups[name][0] for name in ("large_issuer_threshold", "large_issuer_total", "limit_step")
    )
    rule = None if np.isnan(total) else LargeIssuerRule(threshold, total, np.flatnonzero(groups["level"] == "issuer"))
    can_widen = step > 0 and not np.isnan(groups["band"]).all()

    try:
        for widenings in range(groups["most_widenings"][0] * can_widen + 1):
            # As the macros lower_limit and upper_limit. A rule check measures the result again with those.
            band = groups["band"] + widenings * step
            lower = np.fmax(groups["least_weight"], groups["centre"] - band)
            limits = Limits(members, levels, lower, np.fmin(groups["most_weight"], groups["centre"] + band))
            row: Row = {"widening": round(widenings * step, 14)}
            if solution := settle(start, limits, rule):
                weights, count = solution
                solved = {"security_keys": keys.tolist(), "weights": weights.tolist(), "large_issuer_count": count}
                return row | solved | {"status": "solved"}
        if nearest_weights(start, limits) is not None:
            return row | {"status": "large_issuers"}
        _, conflicts = least_breach(start, limits)
    except UnsettledError:
        return {"status": "unsettled", "widening": 0.0}
    return row | {
        "status": "conflict",
        "conflict_levels": [groups["level"][group] for group, _ in conflicts],
        "conflict_groups": [groups["group_id"][group] for group, _ in conflicts],
        "conflict_is_upper": [is_upper for _, is_upper in conflicts],
    }


def settle(start: Floats, limits: Limits, rule: LargeIssuerRule | None) -> tuple[Floats, int | None] | None:
    """The nearest weights, with the number of large issuers if that rule had to act. None if there are none."""
    weights = nearest_weights(start, limits)
    if weights is None:
        return None
    if rule is None or rule.holds(limits, weights):
        return weights, None
    best: tuple[Floats, int] | None = None
    for count, trial in rule.trials(limits):
        weights = nearest_weights(start, trial)
        if weights is not None and (best is None or distance(weights, start) < distance(best[0], start) - TIE):
            best = weights, count
    return best
