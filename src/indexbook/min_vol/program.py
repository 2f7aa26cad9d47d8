"""One review as a quadratic program, and its solution with PIQP."""

from dataclasses import dataclass

import numpy as np
import piqp
from scipy import sparse

from indexbook.min_vol.risk_model import Floats, RiskModel

# Weights are solved for in percent, which keeps the solver's numbers near 1.
PERCENT = 100.0
# Below this, a weight or a breach of a limit is the solver's rounding.
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Review:
    """Over the universe: `lower <= loadings @ weights <= upper`, and `weights <= max_weights`."""

    model: RiskModel
    max_weights: Floats
    loadings: sparse.csr_array
    lower: Floats
    upper: Floats
    # Drifted weights, which sum to less than 1 if some holdings are not in the universe. None if it holds nothing.
    current: Floats | None

    def breach(self, weights: Floats, turnover_limit: float) -> float:
        values = self.loadings @ weights
        bought = 0.0 if self.current is None else np.maximum(weights - self.current, 0).sum()
        return float(
            max(abs(weights.sum() - 1), *(self.lower - values), *(values - self.upper), bought - turnover_limit)
        )


@dataclass(frozen=True)
class Program:
    """Minimize x'Px / 2 where Ax = b, low <= Gx <= high and smallest <= x <= largest.

    x is the weights, then the portfolio's factor exposures, then what is sold of each current holding.
    """

    P: sparse.csc_matrix
    A: sparse.csc_matrix
    b: Floats
    G: sparse.csc_matrix
    low: Floats
    high: Floats
    smallest: Floats
    largest: Floats


def program(review: Review, floors: Floats, ceilings: Floats, turnover_limit: float) -> Program:
    """Over the securities whose ceiling is above 0."""
    free = np.flatnonzero(ceilings > 0)
    current = np.zeros(len(free)) if review.current is None else review.current[free]
    held, count, factors = np.flatnonzero(current), len(free), review.model.exposures.shape[1]
    size = count + factors + len(held)

    def padded(block: object, offset: int = 0) -> sparse.csc_matrix:
        part = sparse.coo_matrix(block)
        return sparse.csc_matrix((part.data, (part.row, part.col + offset)), shape=(part.shape[0], size))

    exposure_rows = padded(review.model.exposures[free].T) - padded(sparse.eye(factors), count)
    rows, low, high = [padded(review.loadings[:, free])], [review.lower], [review.upper]
    if review.current is not None:
        # One-way turnover is all that is sold: what cannot be held at all, and the cuts in what can.
        rows += [padded(sparse.eye(count, format="csr")[held]) + padded(sparse.eye(len(held)), count + factors)]
        rows += [padded(np.ones((1, len(held))), count + factors)]
        low += [current[held], np.array([-np.inf])]
        high += [np.full(len(held), np.inf), np.array([turnover_limit - (1 - current.sum())])]
    scale = np.median(review.model.specific)
    return Program(
        P=sparse.diags(np.r_[review.model.specific[free], np.ones(factors), np.zeros(len(held))] / scale).tocsc(),
        A=sparse.vstack([padded(np.ones((1, count))), exposure_rows], format="csc"),
        b=np.r_[PERCENT, np.zeros(factors)],
        G=sparse.vstack(rows, format="csc"),
        low=PERCENT * np.concatenate(low),
        high=PERCENT * np.concatenate(high),
        smallest=PERCENT * np.r_[floors[free], np.full(factors, -np.inf), np.zeros(len(held))],
        largest=PERCENT * np.r_[ceilings[free], np.full(factors + len(held), np.inf)],
    )


def solve(qp: Program) -> Floats | None:
    solved = solve_with_duals(qp)
    return solved[0] if solved else None


def solve_with_duals(qp: Program) -> tuple[Floats, float, Floats] | None:
    """x, the dual of the sum of weights, and that of each row of G, which is positive at its high end."""
    solver = piqp.SparseSolver()
    solver.settings.eps_abs = solver.settings.eps_duality_gap_abs = 1e-9
    solver.settings.eps_rel = solver.settings.eps_duality_gap_rel = 1e-11
    solver.settings.max_iter = 100
    # Without this, the last bit of an input, which depends on the order of a sum, moves weights by up to 1e-12.
    solver.settings.iterative_refinement_always_enabled = True
    solver.settings.iterative_refinement_eps_abs = solver.settings.iterative_refinement_eps_rel = 1e-15
    solver.setup(qp.P, np.zeros(qp.P.shape[0]), qp.A, qp.b, qp.G, qp.low, qp.high, qp.smallest, qp.largest)
    if solver.solve() != piqp.PIQP_SOLVED:
        return None
    result = solver.result
    return np.array(result.x), float(result.y[0]), np.array(result.z_u) - np.array(result.z_l)


def minimize(review: Review, floors: Floats, ceilings: Floats, turnover_limit: float) -> Floats | None:
    """The weights of least risk between floors and ceilings, or None. They are checked, whatever the solver says."""
    if not floors.sum() - TOLERANCE <= 1 <= ceilings.sum() + TOLERANCE:
        return None
    solution = solve(program(review, floors, ceilings, turnover_limit))
    if solution is None:
        return None
    free = ceilings > 0
    weights = np.zeros(len(ceilings))
    weights[free] = np.clip(solution[: free.sum()] / PERCENT, floors[free], ceilings[free])
    return weights if review.breach(weights, turnover_limit) <= TOLERANCE / 2 else None
