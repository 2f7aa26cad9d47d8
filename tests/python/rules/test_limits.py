"""Random crossing limits, against the rules written out plainly and an independent convex solver."""

import os
import random
from collections import defaultdict
from itertools import chain

import clarabel
import numpy as np
import pytest
from scipy import optimize, sparse

from support.rule_market import define, rule_market

SEEDS = range(*map(int, os.environ.get("INDEXBOOK_SEEDS", "0:1").split(":")))
INDEXES = 40
NAMED = {"sector": ["10", "40"], "country": ["US", "DE"], "business": ["coal"], "currency": ["EUR"]}


def random_rules(rng):
    settings = {"target_count": rng.choice([12, 25, 60]), "issuer_cap": rng.choice([1, 0.2, 0.1]), "limit_step": 0.005}
    if rng.random() < 0.3:
        settings |= {"large_issuer_threshold": rng.choice([0.045, 0.07]), "large_issuer_total": rng.choice([0.2, 0.36])}
    if rng.random() < 0.2 and settings["issuer_cap"] < 1:
        settings["largest_issuer_cap"] = 0.3
    rows = {}
    for level in rng.sample([*NAMED, "security", "issuer"], rng.randint(1, 4)):
        size = 0.25 if level in NAMED else 0.04
        for group in [None, *NAMED.get(level, [])]:
            choices = {
                "min_weight": rng.uniform(0, 0.5) * size,
                "max_weight": rng.uniform(0.9, 3) * size,
                "band": rng.choice([0, 0.01, 0.05]) + (level not in NAMED) * 0.03,
                "max_parent_multiple": rng.uniform(1.2, 4 / size),
            }
            if group is None or rng.random() < 0.3:
                rows[level, group] = dict(rng.sample(sorted(choices.items()), rng.randint(1, 2)))
    return settings, rows


def plain_limits(members, start, settings, rows, widening):
    """(securities, lower, upper) for each group with a limit, and the issuers' securities, largest first."""
    limits = []
    for level in {level for level, _ in rows} | {"issuer"}:
        parent, held = defaultdict(float), defaultdict(list)
        for name, member in members.items():
            parent[member[level]] += member["parent_weight"]
            if name in start:
                held[member[level]].append(name)
        total = 1 if level in ("security", "issuer") else sum(parent[group] for group in held)
        for group, names in held.items():
            row = rows.get((level, group), rows.get((level, None), {}))
            centre, band = parent[group] / total, row.get("band", np.inf) + widening
            most = min(1, row.get("max_weight", 1), row.get("max_parent_multiple", np.inf) * parent[group])
            if group is not None:
                limits.append((names, max(row.get("min_weight", 0), centre - band), min(most, centre + band)))
        if level == "issuer":
            order = sorted(held, key=lambda g: (-round(sum(start[name] for name in held[g]), 10), -parent[g], g))
            issuers = [held[group] for group in order]
    caps = [settings.get("largest_issuer_cap", settings["issuer_cap"])] + [settings["issuer_cap"]] * len(issuers)
    return limits + [(names, 0, cap) for names, cap in zip(issuers, caps, strict=False)], issuers


def conic(start, limits):
    """Minimizes the sum of t, with (-t, w, u) in the exponential cone: t >= w ln(w / u). None if infeasible."""
    names, count = list(start), len(start)
    groups = np.array([[name in group for name in names] for group, _, _ in limits], float)
    rows, bounds = np.vstack([-groups, groups]), [-low for _, low, _ in limits] + [high for _, _, high in limits]
    if optimize.linprog(np.zeros(count), rows, bounds, np.ones((1, count)), [1]).status:
        return None
    cones = np.zeros((3 * count, 2 * count))
    cones[0::3, count:], cones[1::3, :count] = np.eye(count), -np.eye(count)
    linear = np.hstack([np.vstack([np.ones(count), rows]), np.zeros((len(rows) + 1, count))])
    sides = np.concatenate([[1], bounds, np.ravel([[0, 0, start[name]] for name in names])])
    options = clarabel.DefaultSettings()
    options.verbose, options.tol_gap_abs, options.tol_gap_rel, options.tol_feas = False, 1e-11, 1e-11, 1e-11
    kinds = [clarabel.ZeroConeT(1), clarabel.NonnegativeConeT(len(rows)), *[clarabel.ExponentialConeT()] * count]
    costs, zero = np.repeat([0.0, 1.0], count), sparse.csc_matrix((2 * count, 2 * count))
    # It can stall with its usual long steps.
    for fraction in (0.99, 0.8, 0.5):
        options.max_step_fraction = fraction
        solver = clarabel.DefaultSolver(
            zero, costs, sparse.csc_matrix(np.vstack([linear, cones])), sides, kinds, options
        )
        if "Solved" in str((solution := solver.solve()).status) and solution.r_prim < 1e-8:
            return solution.obj_val, dict(zip(names, solution.x, strict=False))
    raise AssertionError(f"Clarabel ended with {solution.status}")


def expected_weights(members, start, settings, rows):
    """The widening, the limits at it, and the solver's result."""
    for steps in range(21 if any("band" in row for row in rows.values()) else 1):
        limits, issuers = plain_limits(members, start, settings, rows, steps * settings["limit_step"])
        result = conic(start, limits)
        if result and "large_issuer_total" in settings:
            threshold, total = settings["large_issuer_threshold"], settings["large_issuer_total"]
            sizes = [sum(result[1][name] for name in names) for names in issuers]
            if sum(size for size in sizes if size > threshold + 1e-7) > total + 1e-7:
                trials = [
                    conic(
                        start, [*limits, ([*chain(*issuers[:k])], 0, total), *((i, 0, threshold) for i in issuers[k:])]
                    )
                    for k in range(int(round(total / threshold, 10)) + 1)
                ]
                result = min(filter(None, trials), key=lambda trial: trial[0], default=None)
        if result:
            return steps * settings["limit_step"], limits, result
    return None


@pytest.mark.parametrize("seed", SEEDS)
def test_the_weights_are_the_nearest_that_meet_the_limits_or_none_do(build, seed):
    rng, market = random.Random(seed), rule_market(seed)
    rules = {f"index{number}": random_rules(rng) for number in range(INDEXES)}
    for index_id, (settings, rows) in rules.items():
        define(market, index_id, method="rules", review_months=5, tilt="score", **settings)
        for (level, group), row in rows.items():
            market.add("index_limits", index_id=index_id, level=level, group=group, **row)
    built = build(market, "int_limit_solutions")
    members = {
        row["security"]: row
        for row in built.rows("""
            select security_id as security, issuer_id as issuer, cast(gics_sector as varchar) as sector, country,
                currency, parent_weight
            from int_universe""")
    }
    businesses = {row["security_id"]: row["value"] for row in market.tables["security_attributes"]}
    members = {name: member | {"business": businesses.get(name)} for name, member in members.items()}
    ids, outcomes = built.mapping("select security_key, security_id from int_securities"), []
    for solution in built.rows("from int_limit_solutions"):
        query = "select security_key, buffered_weight from int_buffered_weights where index_id = ?"
        start = {ids[key]: weight for key, weight in built.mapping(query, solution["index_id"]).items()}
        expected = expected_weights(members, start, *rules[solution["index_id"]])
        assert (solution["status"] in ("conflict", "large_issuers")) == (expected is None), solution
        outcomes.append("refused" if expected is None else "widened" if expected[0] else "met")
        if expected is None:
            assert solution["status"] == "large_issuers" or solution["conflict_groups"]
            continue
        widening, limits, (nearest, weights) = expected
        ours = dict(zip(map(ids.get, solution["security_keys"]), solution["weights"], strict=True))
        assert solution["widening"] == pytest.approx(widening)
        assert all(low - 1e-10 <= sum(ours[name] for name in names) <= high + 1e-10 for names, low, high in limits)
        assert sum(ours.values()) == pytest.approx(1, abs=1e-12)
        assert sum(w * np.log(w / start[name]) for name, w in ours.items() if w) == pytest.approx(nearest, abs=1e-7)
        assert ours == pytest.approx(weights, abs=2e-5)
    assert len(outcomes) == INDEXES
    assert set(outcomes) == {"met", "widened", "refused"}
