"""A rule that cannot be understood or met is refused by file, line and cause. One that names nothing is warned of."""

import pytest

from indexbook.common.errors import Refusal
from support.market import Market
from support.small_markets import REVIEW, findings

CLOSES = {"2021-04-01": 10, "2021-05-31": 10, "2021-09-15": 10}
SCREEN = {"index_id": "mine", "screen_id": "s", "field": "roe", "operator": "above", "value": 1}


def market_with(**settings):
    market = Market()
    for name, sector in (("A", 10), ("B", 20), ("C", 20)):
        market.security(name, CLOSES, gics_sector=sector)
    row = {"parent_id": "parent", "method": "rules", "first_review_date": "2021-05-01"} | settings
    return market.add("index_definitions", index_id="mine", **row)


def refusal_of(build, market):
    with pytest.raises(Refusal) as refusal:
        build(market, "int_capped_weights")
    return str(refusal.value)


def test_settings_that_cannot_be_understood(build):
    cases = {
        "based_on nothing is not an index": {"based_on": "nothing"},
        "cycle: i1 > i1": {"based_on": "i1"},
        "has a weighting but no method": {"weighting": "equal", "method": None, "target_count": 1},
        "review_months must be month numbers": {"review_months": "3 13"},
        "reweight_months must be month numbers": {"reweight_months": "5.11"},
        "calendar_id XNYS has no rows in holidays": {"calendar_id": "XNYS"},
        "peer_groups planet is not a grouping": {"peer_groups": "region planet"},
        "rescore_within roe is not a grouping": {"rescore_within": "roe"},
        "select_within region sector is not a grouping": {"select_within": "region sector"},
        "rank_by sector is not a descriptor": {"rank_by": "sector"},
        "tilt size is not a descriptor": {"tilt": "size"},
        "needs both large_issuer_threshold": {"large_issuer_total": 0.4},
    }
    market = Market().security("A", CLOSES)
    for number, settings in enumerate(cases.values()):
        market.add("index_definitions", index_id=f"i{number}", **{"parent_id": "parent", "method": "rules"} | settings)
    lines = refusal_of(build, market).splitlines()
    for number, cause in enumerate(cases):
        assert any(f"index_definitions.csv, line {number + 2}: " in line and cause in line for line in lines), cause


def test_a_chain_of_a_thousand_bases_is_refused_from_the_first_index_past_the_limit(build):
    market = market_with()
    for depth in range(1, 1001):
        market.add("index_definitions", index_id=f"i{depth}", based_on=f"i{depth - 1}" if depth > 1 else "mine")
    refusal = refusal_of(build, market)
    assert "index_definitions.csv, line 53: i51: its chain of bases is longer than 50" in refusal
    assert "max_base_depth" in refusal
    assert "i50:" not in refusal
    assert "and 900 more" in refusal


def test_a_cycle_of_bases_is_refused_on_either_side_of_the_limit(build):
    market = market_with()
    for name, length in (("short", 51), ("long", 52)):
        for place in range(length):
            row = {"index_id": f"{name}{place}", "based_on": f"{name}{(place + 1) % length}"}
            market.add("index_definitions", **row)
        # The message lists 50 rows, so one row of each cycle goes to the top of the file.
        market.tables["index_definitions"].insert(0, market.tables["index_definitions"].pop())
    refusal = refusal_of(build, market)
    assert "line 2: long51: its chain of bases is longer than 50, or runs into a long cycle" in refusal
    assert "line 3: short50: its bases form a cycle: short50 > short0 > short1" in refusal
    assert "and 53 more" in refusal


def test_rows_that_cannot_be_understood(build):
    market = market_with().add("index_definitions", index_id="calm", parent_id="parent", method="min_vol")
    market.add("index_screens", **SCREEN | {"field": "colour"})
    market.add("index_screens", **SCREEN | {"screen_id": "t", "field": "sector"})
    market.add("index_screens", **SCREEN | {"screen_id": "u", "operator": "in"})
    market.add("index_screens", **SCREEN | {"index_id": "nobody"})
    market.add("index_limits", index_id="mine", level="roe", max_weight=0.5)
    market.add("index_limits", index_id="mine", level="sector", group="10", max_weight=0.5)
    market.add("index_limits", index_id="mine", level="sector", group="Energy", max_weight=0.4)
    market.add("index_limits", index_id="calm", level="sector", max_weight=0.4)
    market.add("score_terms", index_id="mine", descriptor="roe", weight=0)
    market.add("security_attributes", security_id="A", attribute="Country", value="x")
    refusal = refusal_of(build, market)
    for cause in (
        "index_screens.csv, line 2: screen s of mine: field colour is unknown. There are:",
        "index_screens.csv, line 3: screen t of mine: above needs a descriptor",
        "index_screens.csv, line 4: screen u of mine: in needs a grouping",
        "index_screens.csv, line 5: index_id nobody is not in index_definitions",
        "index_limits.csv, line 2: level roe is unknown",
        "index_limits.csv, line 4: mine has more than one row for sector 10",
        "index_limits.csv, line 5: calm has the method min_vol, which cannot apply index_limits",
        "score_terms.csv, line 2: the score terms of mine all have a weight of 0",
        "security_attributes.csv, line 2: the name Country is taken",
    ):
        assert cause in refusal


def test_cells_that_cannot_be_read(build):
    market = market_with(review_day="fifth_friday", data_lag_months=0)
    market.add("index_screens", **SCREEN | {"value": "high"})
    market.add("index_screens", **SCREEN | {"screen_id": "t", "value": 95, "basis": "percentile"})
    market.add("score_terms", index_id="mine", descriptor="carbon", weight=1)
    market.add("review_dates", index_id="mine", review_date="2021-05-10")
    market.add("review_dates", index_id="mine", review_date="2021-05-20", weights_date="2021-05-21")
    refusal = refusal_of(build, market)
    for cause in (
        "line 2, column review_day: 'fifth_friday' must be one of",
        "line 2, column data_lag_months",
        "index_screens.csv, line 2, column value: 'high' is not a number",
        "index_screens.csv, line 3, column value: '95.0' must be from 0 to 1 for a percentile",
        "add a row to descriptors",
        "review_dates.csv, line 3",
    ):
        assert cause in refusal


@pytest.mark.parametrize(
    ("settings", "table", "row", "cause"),
    [
        ({}, "index_screens", SCREEN, f"nothing is eligible for mine at the review of {REVIEW}. Of the members"),
        ({"tilt": "esg_score"}, None, None, "3 lack a value to rank by (score) or a tilt above 0 (esg_score)"),
        (
            {"issuer_cap": 0.35},
            "index_limits",
            {"level": "sector", "group": "Industrials", "max_weight": 0.5},
            f"index_limits.csv, line 2: the limits of mine cannot be met at the review of {REVIEW}. These conflict: "
            "issuer A at most 35% (issuer_cap); sector 20 at most 50% (index_limits.csv, line 2)",
        ),
        ({"large_issuer_threshold": 0.05, "large_issuer_total": 0.4}, None, None, "The large issuer rule conflicts"),
        ({"review_day": "first_monday", "weights_lag_days": 2}, None, None, "after its weights day, 2021-04-29"),
    ],
)
def test_rules_that_cannot_be_met(build, settings, table, row, cause):
    market = market_with(**settings)
    if table:
        market.add(table, **{"index_id": "mine"} | row)
    assert cause in refusal_of(build, market)


def test_what_names_nothing_or_does_not_apply_is_warned_of(build):
    market = market_with().add(
        "index_definitions", index_id="calm", parent_id="parent", method="min_vol", issuer_cap=0.5
    )
    market.add("index_screens", **SCREEN | {"field": "sector", "operator": "not_in", "value": "energy | Enrgy"})
    market.add("index_limits", index_id="mine", level="country", group="XX", max_weight=0.5)
    market.add("index_limits", index_id="mine", level="sector", group="10", min_weight=0.1)
    built = build(market, "data_quality_findings", "review_constituents")
    assert findings(built, "group_matches_nothing") == [
        "index_limits.csv, line 2: no security has the country XX. Check its spelling.",
        "index_screens.csv, line 2: no security has the sector Enrgy. Check its spelling.",
    ]
    assert "no security of the sector 10 at 1 review" in findings(built, "min_weight_not_applied")[0]
    assert "no use for issuer_cap" in findings(built, "rule_not_applied")[0]
    assert built.mapping("select security_id, weight from review_constituents") == {"B": 0.5, "C": 0.5}


def test_none_clears_an_inherited_cell_and_a_decimal_comma_is_read(build, tmp_path):
    market = market_with(based_on="template_capped_10_40", issuer_cap="none", large_issuer_threshold="None")
    market.tables["index_definitions"][0] |= {"large_issuer_total": "NONE", "weights_lag_days": "none"}
    folder = market.write(tmp_path / "data")
    (folder / "index_screens.csv").write_text(
        "index_id;screen_id;field;operator;value\nmine;size;Market Value;At least;9.999,5\n"
        "mine;where;country;in;us|GB\n"
    )
    built = build(folder, "reviews", "index_rules")
    assert built.rows("select distinct constituent_count as n, weights_date = review_date as same from reviews") == [
        {"n": 3, "same": True}
    ]
    query = "select rule_key, value from index_rules where index_id = 'mine' and setting = 'value'"
    assert built.mapping(query) == {"size": "9999.5", "where": "us|GB"}


def test_attributes_and_values_that_look_alike_are_warned_of(build):
    market = market_with()
    for attribute, values in (("arms", ["yes", "Yes.", "no"]), ("rating", ["A+", "A-", "A"]), ("arms.", ["no"] * 3)):
        for security, value in zip("ABC", values, strict=True):
            market.add("security_attributes", security_id=security, attribute=attribute, value=value)
    market.add("security_attributes", security_id="A", attribute="line", value="Coal")
    market.add("security_attributes", security_id="B", attribute="line", value="coal")
    market.add("index_screens", **SCREEN | {"field": "line", "operator": "not_in", "value": "COAL"})
    built = build(market, "data_quality_findings", "review_constituents")
    assert built.mapping("select security_id, weight from review_constituents") == {"C": 1}
    messages = findings(built, "lookalike_names")
    assert messages[0].endswith("Check the rarer spelling (security_attributes.csv, line 2).")
    assert [message.partition(" Check")[0] for message in messages] == [
        "The arms values Yes. and yes look alike, but are taken to be different.",
        "The attributes arms and arms. look alike, but are taken to be different.",
        "The line values Coal and coal look alike, but are taken to be different.",
    ]
