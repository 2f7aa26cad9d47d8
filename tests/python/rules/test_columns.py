"""Each column of the rule tables changes some result. Every index here is `base` but for one thing."""

import pytest
from pytest import approx

from indexbook.reading.declarations import input_tables
from support.rule_market import define, rule_market
from support.small_markets import findings

BASE = {"method": "rules", "target_count": 30, "tilt": "score", "review_months": "5 11"}
# An index's own settings, and the index that it must differ from.
SETTINGS = {
    "based_on": ({"based_on": "template_equal_weight"}, "base"),
    "method": ({"method": "multi_factor", "issuer_cap": 1}, "base"),
    "review_months": ({"review_months": "6 12"}, "base"),
    "reweight_months": ({"reweight_months": "8"}, "base"),
    "review_day": ({"review_day": "Third Friday"}, "base"),
    "data_lag_months": ({"data_lag_months": 2}, "base"),
    "weights_lag_days": ({"weights_lag_days": 5, "weighting": "equal"}, "weighting"),
    "calendar_id": ({"calendar_id": "home"}, "base"),
    "peer_groups": ({"peer_groups": "Currency, business"}, "base"),
    "rescore_within": ({"rescore_within": "sector"}, "base"),
    "rank_by": ({"rank_by": "volatility_1y"}, "base"),
    "select_within": ({"select_within": "sector", "target_count": 6}, "base"),
    "target_coverage": ({"target_coverage": 0.5}, "base"),
    "exit_limit": ({"entry_limit": 0.5, "exit_limit": 2}, "inner"),
    "entry_limit": ({"entry_limit": 0.9, "exit_limit": 2}, "exit_limit"),
    "weighting": ({"weighting": "equal"}, "base"),
    "extra_reviews": ({"extra_reviews": "parent_changes", "first_review_date": "2020-01-01"}, "early"),
    "score_transform": ({"score_transform": "rank"}, "base"),
    "tilt": ({"tilt": "esg_score"}, "base"),
    "tilt_power": ({"tilt_power": 2}, "base"),
    "largest_issuer_cap": ({"issuer_cap": 0.06, "largest_issuer_cap": 0.1}, "capped"),
    "large_issuer_threshold": ({"large_issuer_threshold": 0.04, "large_issuer_total": 0.2}, "large"),
    "large_issuer_total": ({"large_issuer_threshold": 0.05, "large_issuer_total": 0.1}, "large"),
    "limit_step": ({"based_on": "widened", "limit_step": 0.05}, "widened"),
}
HELPERS = {
    "early": {"first_review_date": "2020-01-01"},
    "inner": {"entry_limit": 0.5},
    "capped": {"issuer_cap": 0.06},
    "large": {"large_issuer_threshold": 0.05, "large_issuer_total": 0.2},
    "widened": {"limit_step": 0.01},
}
SCREEN = {"screen_id": "s", "field": "esg_score", "operator": "at_least", "value": 5}
PAYOUT = {"screen_id": "s", "field": "earnings_yield", "operator": "at_least", "value": 0.03}
BEST = PAYOUT | {"screen_id": "t", "basis": "rank", "value": 15}
TERM = {"descriptor": "carbon", "weight": 1}
ROE = {"descriptor": "roe", "weight": 1}
# An index's own rows of one table, and the index that it must differ from.
ROWS = {
    "review_dates.review_date": ([{"review_date": "2021-11-10"}], "base"),
    "review_dates.data_date": ([{"review_date": "2021-11-10", "data_date": "2021-09-01"}], "review_dates.review_date"),
    "review_dates.weights_date": (
        [{"review_date": "2021-11-10", "weights_date": "2021-11-01"}],
        "review_dates.review_date",
    ),
    "review_dates.kind": ([{"review_date": "2021-11-10", "kind": "reweight"}], "review_dates.review_date"),
    "score_terms.descriptor": ([TERM, ROE], "base"),
    "score_terms.weight": ([TERM | {"weight": 3}, ROE], "score_terms.descriptor"),
    "score_terms.sector_group": ([TERM | {"sector_group": "Other"}, ROE], "score_terms.descriptor"),
    "score_terms.if_missing": ([TERM | {"if_missing": "skip"}, ROE], "score_terms.descriptor"),
    "index_screens.screen_id": ([SCREEN], "base"),
    "index_screens.field": ([PAYOUT], "index_screens.screen_id"),
    "index_screens.operator": ([SCREEN | {"operator": "below"}], "index_screens.screen_id"),
    "index_screens.value": ([SCREEN | {"value": 7}], "index_screens.screen_id"),
    "index_screens.member_value": ([PAYOUT | {"member_value": -1}], "index_screens.field"),
    "index_screens.basis": ([PAYOUT | {"basis": "parent_mean"}], "index_screens.field"),
    "index_screens.stage": ([SCREEN, BEST | {"stage": 2}], "one_stage"),
    "index_screens.if_missing": ([SCREEN | {"if_missing": "pass"}], "index_screens.screen_id"),
    "index_limits.max_weight": ([{"level": "country", "max_weight": 0.26}], "base"),
    "index_limits.level": ([{"level": "sector", "max_weight": 0.26}], "index_limits.max_weight"),
    "index_limits.group": ([{"level": "country", "group": "Germany", "max_weight": 0.05}], "index_limits.max_weight"),
    "index_limits.min_weight": ([{"level": "security", "min_weight": 0.02}], "base"),
    "index_limits.band": ([{"level": "sector", "band": 0}], "base"),
    "index_limits.max_parent_multiple": ([{"level": "issuer", "max_parent_multiple": 3}], "tilted"),
}
CHANGES = {name: other for name, (_, other) in (SETTINGS | ROWS).items()}


@pytest.fixture(scope="module")
def built(build_shared):
    market = define(rule_market(), "base", **BASE).add("holidays", calendar_id="home", date="2021-05-31")
    for name, settings in HELPERS.items():
        define(market, name, based_on="base", **settings)
    define(market, "one_stage", based_on="base")
    for screen in (SCREEN, BEST):
        market.add("index_screens", index_id="one_stage", **screen)
    define(market, "tilted", based_on="base", weighting="equal")
    market.add("index_limits", index_id="widened", level="sector", band=0)
    market.add("index_limits", index_id="widened", level="sector", group="Energy", min_weight=0.33)
    for name, (settings, _) in SETTINGS.items():
        define(market, name, **{"based_on": "base"} | settings)
    for name, (rows, other) in ROWS.items():
        define(market, name, based_on="tilted" if other == "tilted" else "base")
        for row in rows:
            market.add(name.split(".")[0], index_id=name, **row)
    return build_shared(market)


def weights(built, index_id):
    query = "select review_date, security_id, round(capped_weight, 8) from review_constituents where index_id = ?"
    return built.mapping(query, index_id)


def test_every_new_column_has_a_case():
    old = {"index_id", "parent_id", "name", "target_count", "target_fraction", "selection_buffer", "turnover_buffer"}
    old |= {"issuer_cap", "first_review_date", "base_value", "enabled", "detail", "limit_tolerance"}
    tables = input_tables()
    columns = {column.name for column in tables["index_definitions"].columns} - old
    for table in ("review_dates", "score_terms", "index_screens", "index_limits"):
        columns |= {f"{table}.{column.name}" for column in tables[table].columns[1:]}
    assert columns == set(CHANGES)


@pytest.mark.parametrize("column", CHANGES)
def test_the_column_changes_the_weights(built, column):
    assert weights(built, column) and weights(built, CHANGES[column])
    assert weights(built, column) != weights(built, CHANGES[column])


def test_no_rule_check_raises_a_false_alarm(built):
    assert built.broken_rules() == set()


def test_bands_widen_by_whole_steps_with_a_warning(built):
    widenings = built.mapping("select index_id, max(widening) from review_limits where widening > 0 group by 1")
    assert widenings["limit_step"] == approx(0.05 * -(-widenings["widened"] // 0.05))
    assert len(findings(built, "bands_widened")) == 2


def test_only_the_descriptors_that_an_index_uses_are_computed_and_listed(built):
    listed = built.mapping(
        "select index_id, list(distinct descriptor order by descriptor) from descriptor_scores group by 1"
    )
    assert listed["score_terms.weight"] == ["carbon", "roe"]
    assert len(listed["base"]) == 11
    assert set(listed["rank_by"]) - set(listed["base"]) == {"volatility_1y"}
    assert not built.rows("from int_cash_flow_yield") + built.rows("from int_market_value")


@pytest.mark.parametrize(("change", "differs"), [({}, False), ({"sign": "+"}, True), ({"max_age_days": 100}, True)])
def test_a_descriptors_sign_and_age_change_the_ranks(build, change, differs):
    market = define(rule_market(), "mine", method="rules", rank_by="carbon")
    market.tables["descriptors"][0] |= change
    ranks = build(market, "int_ranks").mapping(
        "select rank, security_id from int_ranks join int_securities using (security_key) order by review_date"
    )
    carbon = {r["security_id"]: r["value"] for r in market.tables["descriptor_values"] if r["descriptor"] == "carbon"}
    assert (carbon.get(ranks[1]) != min(carbon.values())) == differs
