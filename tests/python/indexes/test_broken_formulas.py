"""Each formula of the book is broken in its model, one at a time, and the rule check of that step fails."""

import pytest

from support.commands import REPOSITORY
from support.varied_market import varied_market

# For each check: what is broken, the model, a fragment of its compiled SQL, and what takes the fragment's place.
FAULTS = {
    "parent_weights_follow_float_market_values": {
        "float": ("int_universe", "share_counts.float_shares,", "share_counts.shares as float_shares,"),
    },
    "z_scores_standardize_each_descriptor": {
        "signs": ("int_z_scores", "descriptors.sign * ", ""),
        "deviation": ("int_z_scores", "stddev_pop(", "stddev_samp("),
        "winsorizing above": ("int_z_scores", "then 3.0", "then z"),
        "winsorizing below": ("int_z_scores", "then -3.0", "then z"),
        "trimming": ("int_transformed_descriptors", "then highest", "then value"),
        "ranks of equal values": ("int_transformed_descriptors", "(first_rank + last_rank) / 2", "first_rank"),
        "fill": ("int_z_scores", "averages.average_z, 0)", "0)"),
    },
    "relative_z_scores_standardize_among_peers": {
        "region": ("int_peer_groups", "members.region, 'All')", "'All', 'All')"),
        "sector group": ("int_peer_groups", "members.sector_group, 'All')", "'All', 'All')"),
        "own peer groups": ("int_peer_groups", "name not in ('region', 'sector_group')", "false"),
        "no peers": ("int_relative_z_scores", "if(has_peers,", "if(true,"),
        "winsorizing again": ("int_relative_z_scores", "then 3.0", "then relative_z"),
    },
    "factors_are_weighted_means_of_descriptors": {
        "descriptor weights": ("int_factor_terms", "descriptor_weights.weight,", "sign(weight) as weight,"),
        "momentum alone": ("int_factor_terms", "descriptors.drop_if_missing", "false"),
    },
    "the_composite_is_the_weighted_sum_of_factors": {
        "factor weights": ("int_composite_scores", "factor_weights.weight *", "0.25 *"),
        "rescoring": ("int_composite_scores", "review_date, rescore_group)", "review_date)"),
        "skipped terms": ("int_own_terms", "weights.if_missing = 'mean'", "true"),
        "terms of a sector group": ("int_own_terms", "sector_group nulls last", "sector_group nulls first"),
    },
    "scores_follow_from_the_composite": {
        "score above zero": ("int_composite_scores", "1 + z,", "1 + z / 2,"),
        "score below zero": ("int_composite_scores", "1 / (1 - z)", "exp(z)"),
    },
    "ranks_follow_the_composite": {
        "order": ("int_ranks", "desc nulls last", "asc nulls last"),
        "missing values": ("int_ranks", "desc nulls last", "desc nulls first"),
        "decimals": ("int_ranks", "round(rank_value, 10)", "round(rank_value, 1)"),
        "sign of rank_by": ("int_ranks", "ranked_by.sign * ", ""),
        "ties by weight": ("int_ranks", "parent_weight desc, ", ""),
        "ties by id": ("int_ranks", "security_key asc", "security_key desc"),
    },
    "target_weights_are_tilted_parent_weights": {
        "tilt": ("int_target_weights", "eligibility.tilt,", "1 as tilt,"),
        "tilt power": ("int_target_weights", "indexes.tilt_power,", "1 as tilt_power,"),
        "tilt by a descriptor": ("int_ranks", "else tilted_by.value", "else sqrt(tilted_by.value)"),
        "equal weights": ("int_target_weights", "weighting = 'equal'", "false"),
    },
    "buffered_weights_move_part_of_the_way_to_the_target": {
        "turnover buffer": ("int_buffered_weights", "x + (y - x) * (1 - indexes.turnover_buffer)", "y"),
        "size of the buffer": ("int_buffered_weights", "(1 - indexes.turnover_buffer)", "indexes.turnover_buffer"),
    },
    "current_weights_are_what_the_uncapped_weights_became": {
        "drift between reviews": ("int_buffered_weights", " * drifts.drift", ""),
        "twin of locked shares": ("int_drifts", "revaluation as growth", "1 as growth"),
        "official start": ("int_buffered_weights", "uncapped_weight from official", "weight from official"),
        "spin-offs and mergers": ("int_lots", " * transfers.unit_ratio", ""),
    },
    "index_shares_are_float_shares_times_the_constraint_factor": {
        "constraint factor": ("int_constituents", "held_weight / universe", "uncapped_weight / universe"),
        "factor of locked shares": ("int_constituents", "held_weight / universe", "weight / universe"),
    },
    "weights_drift_from_the_weights_day": {
        "events since the weights day": ("int_growths", " * price_factors.price_factor", ""),
        "currency since the weights day": ("int_growths", " / rates.spot", ""),
    },
    "attribution_follows_from_holdings_and_prices": {
        "allocation": ("index_attribution", "(parent_return - whole_parent_return)", "parent_return"),
        "selection": ("index_attribution", "- weight * parent_return", "- parent_weight * parent_return"),
        "dividends": ("int_month_end_securities", " + adjustments.cash_dividend", ""),
    },
}


@pytest.fixture(scope="module")
def built(build_shared):
    return build_shared(varied_market(0))


def failed_checks(plan, built, checks, model, sql):
    """Builds the model from this SQL, and then what lies between it and the checks. The warehouse is left as it was."""
    stale, needed = {f"model.indexbook.{model}"}, plan.graph(checks)
    for key in plan.in_order():
        if stale.intersection(needed.get(key, ())):
            stale.add(key)
    built.db.begin()
    try:
        for node in (plan.nodes[key] for key in plan.in_order() if key in stale):
            if node.kind in ("table", "view"):
                query = sql if node.name == model else node.sql
                built.db.execute(f"create or replace {node.kind} {node.relation} as (\n{query}\n)")
        return {check for check in checks if built.rows(built.rules[check])}
    finally:
        built.db.rollback()


def test_no_check_fails_while_the_formulas_are_whole(engine, built):
    plan = engine().plan
    assert not built.broken_rules()
    assert not failed_checks(plan, built, FAULTS, "int_universe", plan.nodes["model.indexbook.int_universe"].sql)


def test_every_check_of_the_book_has_a_fault():
    assert {path.stem for path in (REPOSITORY / "tests" / "rules" / "book").iterdir()} < set(FAULTS)


@pytest.mark.parametrize(
    ("check", "model", "fragment", "broken"),
    [pytest.param(check, *fault, id=name) for check, faults in FAULTS.items() for name, fault in faults.items()],
)
def test_the_check_fails_on_a_broken_formula(engine, built, check, model, fragment, broken):
    plan = engine().plan
    sql = plan.nodes[f"model.indexbook.{model}"].sql
    assert sql.count(fragment) == 1, "the model's text has changed, and this case must follow it"
    assert failed_checks(plan, built, [check], model, sql.replace(fragment, broken))
