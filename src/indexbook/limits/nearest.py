"""The weights w with the least sum of w ln(w / u) under limits on groups.

Each is u times one factor for each group that it is in. Scaling the levels in turn always brings the factors nearer,
but slowly where limits pull against each other, so a Newton step on the limits that bind follows each round.
General conic solvers stop near 1e-6, and limits must be met to 1e-10. Whether they can be met at all is a linear
program, which is left to HiGHS.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse
from scipy.sparse.linalg import splu

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

# A breach this small is rounding.
SETTLED = 1e-13
# Limits that are missed by no more than this count as met.
TOLERANCE = 5e-11
QUICK_ROUNDS = 30
MOST_ROUNDS = 1000


class UnsettledError(Exception):
    """The limits can be met, but the factors did not converge."""


@dataclass(frozen=True)
class Limits:
    """`lower <= members @ w <= upper`, with a 0/1 row for each group. The groups of one level do not overlap."""

    members: sparse.csr_array
    levels: Integers
    lower: Floats
    upper: Floats

    def with_group(self, members: Floats, lower: float, upper: float) -> "Limits":
        return Limits(
            sparse.csr_array(sparse.vstack([self.members, sparse.csr_array(members[None, :])])),
            np.append(self.levels, self.levels.max(initial=0) + 1),
            np.append(self.lower, lower),
            np.append(self.upper, upper),
        )

    def are_met_by(self, weights: Floats) -> bool:
        totals = self.members @ weights
        return bool((self.lower <= totals).all() and (totals <= self.upper).all())

    @cached_property
    def by_level(self) -> list[tuple[Integers, sparse.csr_array, sparse.csr_array]]:
        """Each level's rows, with its part of `members` and that part's transpose."""
        parts = [(rows := np.flatnonzero(self.levels == level), self.members[rows]) for level in np.unique(self.levels)]
        return [(rows, members, sparse.csr_array(members.T)) for rows, members in parts]


def distance(weights: Floats, start: Floats) -> float:
    held = weights > 0
    return float(weights[held] @ np.log(weights[held] / start[held]))


def nearest_weights(start: Floats, limits: Limits) -> Floats | None:
    """None where the limits cannot be met."""
    unchanged: Floats = start / (start.sum() or 1)
    if start.any() and limits.are_met_by(unchanged):
        return unchanged
    free = _free(start, limits)
    members = limits.members[:, free]
    is_empty = np.diff(members.indptr) == 0
    if not free.any() or (limits.lower > np.where(is_empty, 0, limits.upper) + TOLERANCE).any():
        return None
    rows = np.flatnonzero(~is_empty & ((limits.lower > 0) | (limits.upper < 1)))
    lower, upper = np.minimum(limits.lower, limits.upper)[rows], limits.upper[rows]
    problem = Limits(members[rows], limits.levels[rows], lower, upper).with_group(np.ones(free.sum()), 1, 1)
    if any(_is_overfull(problem, *level[:2]) for level in problem.by_level):
        return None
    settled = _settle(start[free], problem, QUICK_ROUNDS)
    if settled is None:
        shortfall, _ = least_breach(start, limits)
        if shortfall > TOLERANCE:
            return None
        # Limits that can only just be met have no finite factors. A hair of room gives them some.
        room = np.append(np.full(len(rows), shortfall + 10 * SETTLED), 0)
        roomy = Limits(problem.members, problem.levels, problem.lower - room, problem.upper + room)
        if (settled := _settle(start[free], roomy, MOST_ROUNDS)) is None:
            raise UnsettledError
    weights = np.zeros(len(start))
    weights[free] = settled
    return weights


def least_breach(start: Floats, limits: Limits) -> tuple[float, list[tuple[int, bool]]]:
    """How far every limit would have to give for all to be met, and those that hold it there: (row, is_upper)."""
    members, count = limits.members[:, start > 0], len(limits.lower)
    scale = 1e4  # HiGHS's tolerances are absolute, and no tighter than 1e-10.
    result = optimize.linprog(
        np.append(np.zeros(members.shape[1]), 1),
        A_ub=sparse.hstack([sparse.vstack([-members, members]), -np.ones((2 * count, 1))]),
        b_ub=scale * np.concatenate([-limits.lower, limits.upper]),
        A_eq=np.append(np.ones(members.shape[1]), 0)[None, :],
        b_eq=[scale],
    )
    if not result.success:
        raise UnsettledError
    tight = np.flatnonzero(result.ineqlin.marginals < -1e-12)
    return result.fun / scale, [(int(row % count), bool(row >= count)) for row in tight]


def _free(start: Floats, limits: Limits) -> NDArray[np.bool_]:
    """The securities that can have any weight."""
    return np.asarray((start > 0) & (limits.members.T @ (limits.upper <= 0).astype(float) == 0))


def _is_overfull(limits: Limits, rows: Integers, members: sparse.csr_array) -> bool:
    """Whether one level is impossible by itself, which is common and quick to see."""
    slack = TOLERANCE * (len(rows) + 1)
    covers_all = members.nnz == members.shape[1]
    return bool(limits.lower[rows].sum() > 1 + slack or (covers_all and limits.upper[rows].sum() < 1 - slack))


def _settle(start: Floats, limits: Limits, rounds: int) -> Floats | None:
    """`logs` holds the logarithm of each group's factor: above 0 at its lower limit, and below 0 at its upper."""
    logs, weights = np.zeros(len(limits.lower)), start.copy()
    with np.errstate(all="ignore"):
        for _ in range(rounds):
            for rows, members, groups in limits.by_level:
                unscaled = np.log(members @ weights) - logs[rows]
                floor = np.log(np.maximum(limits.lower[rows], 0))
                scaled = np.clip(unscaled, floor, np.log(limits.upper[rows])) - unscaled
                weights = weights * np.exp(groups @ (scaled - logs[rows]))
                logs[rows] = scaled
            totals = limits.members @ weights
            aims = np.where(logs > 0, limits.lower, np.where(logs < 0, limits.upper, totals))
            gaps = totals - np.clip(aims, limits.lower, limits.upper)
            if not np.isfinite(gaps).all():
                return None
            if np.abs(gaps).max() <= SETTLED:
                return weights
            step = _newton_step(limits, weights, logs, gaps)
            logs, weights = logs + step, weights * np.exp(limits.members.T @ step)
    return None


def _newton_step(limits: Limits, weights: Floats, logs: Floats, gaps: Floats) -> Floats:
    """A step that improves the dual, over the factors that are in use. None of them passes through 1."""
    is_fixed = limits.lower == limits.upper
    rows = np.flatnonzero((logs != 0) | is_fixed)
    members, step = limits.members[rows], np.zeros(len(logs))
    curvature = (members * weights) @ members.T
    # Limits that follow from others make this singular. The ridge keeps it solvable.
    ridge = sparse.diags_array(curvature.diagonal() * 1e-11 + 1e-30)
    try:
        direction = splu(sparse.csc_matrix(curvature + ridge), permc_spec="MMD_AT_PLUS_A").solve(-gaps[rows])
    except RuntimeError:
        return step
    reach = np.where(~is_fixed[rows] & (direction * logs[rows] < 0), -logs[rows] / direction, np.inf)
    longest = min(1.0, 5 / np.abs(members.T @ direction).max())
    best = 0.0
    for length in {*(longest * 0.25 ** np.arange(6)), min(longest, reach.min())}:
        trial = np.where(reach <= length, -logs[rows], length * direction)
        moves = members.T @ trial
        # Written as a difference, the gain stays exact when it is far below the rounding of the dual itself.
        gain = -(weights @ (np.expm1(moves) - moves) + gaps[rows] @ trial)
        if gain > best:
            best, step[rows] = gain, trial
    return step
