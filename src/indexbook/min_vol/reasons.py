"""What the solver's duals say about each security, and which limits conflict where there is no solution."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from indexbook.min_vol.program import PERCENT, Review, minimize, program, solve_with_duals

NAMED_LIMITS = 3
# In units of the index's own risk. A smaller pull is not worth a mention.
SMALLEST_PULL = 0.005


def reasons(review: Review, names: Sequence[str], turnover_limit: float) -> dict[str, Any]:
    """At the optimum before the smallest weight is applied, for a security between its bounds:

    marginal risk - the limits' effect = the hurdle.
    """
    free = review.max_weights > 0
    solved = solve_with_duals(program(review, np.zeros(len(free)), review.max_weights, turnover_limit))
    if solved is None:
        return {}
    solution, budget_dual, duals = solved
    weights, model = np.zeros(len(free)), review.model
    weights[free] = solution[: free.sum()] / PERCENT
    variance = model.risk(weights) ** 2
    marginal = (model.exposures @ (weights @ model.exposures) + model.specific * weights) / variance
    unit = float(np.median(model.specific)) / (PERCENT * variance)
    turnover = np.zeros(len(free))
    if review.current is not None:
        turnover[free & (review.current != 0)] = duals[len(names) : -1]
    pulls = -unit * np.vstack([(sparse.diags(duals[: len(names)]) @ review.loadings).toarray(), turnover])
    # On risk alone, the securities of lowest marginal risk would fill the index, each up to its largest weight.
    order = np.argsort(marginal.round(9), kind="stable")
    filled = np.minimum(np.cumsum(review.max_weights[order]), 1 - 1e-9)
    calmest = np.zeros(len(free))
    calmest[order] = np.diff(filled, prepend=0)
    hurdle = float(marginal[calmest > 0].max())
    effects = pulls.sum(axis=0) - unit * budget_dual - hurdle
    # A limit pulls a security in by how it differs from those.
    pulls -= (pulls @ calmest)[:, None]
    # Those that work against what its risk alone would do.
    against = pulls * np.where(marginal > hurdle, 1, -1)
    every = [*names, "turnover"]
    strongest = np.argsort(-against.round(6), axis=0, kind="stable")[:NAMED_LIMITS]
    return {
        "hurdle": round(hurdle, 6),
        "marginal_risks": marginal.round(6).tolist(),
        "limit_effects": effects.round(6).tolist(),
        "limits": [
            "|".join(every[k] for k in own if against[k, at] > max(SMALLEST_PULL, against[own[0], at] / 4))
            for at, own in enumerate(strongest.T)
        ],
    }


def conflicts(review: Review, names: Sequence[str], turnover_limit: float) -> list[str]:
    """Limits that cannot be met together within the largest weights, although they can without any one of them."""
    floors = np.zeros(len(review.max_weights))

    def is_feasible(kept: list[str]) -> bool:
        rows = np.isin(names, kept)
        fewer = replace(review, loadings=review.loadings[rows], lower=review.lower[rows], upper=review.upper[rows])
        fewer = fewer if "turnover" in kept else replace(fewer, current=None)
        return minimize(fewer, floors, review.max_weights, turnover_limit) is not None

    kept = [*names, "turnover"]
    if not is_feasible([]):
        return []
    if is_feasible(kept):
        return ["smallest_weight"]
    # Whole kinds go first, which spares most of the solves.
    groups = [[name for name in kept if name.startswith(kind)] for kind in ("country", "sector", "factor")]
    for group in [*groups, *([name] for name in kept)]:
        if (rest := [name for name in kept if name not in group]) != kept and not is_feasible(rest):
            kept = rest
    return kept
