"""Official reviews and levels, given indexes and exclusions, on markets small enough to work out by hand."""

import pytest
from pytest import approx

from indexbook.common.errors import Refusal
from support.commands import command
from support.market import Market
from support.report import report_data
from support.small_markets import REVIEW, findings, levels_of, with_index

START, LAST = "2021-05-04", "2021-12-15"


def three_members():
    market = Market()
    for name, shares, later in (("A", 500, 20), ("B", 300, 10), ("C", 200, 10)):
        market.security(name, {"2021-04-01": 10, "2021-06-15": later, LAST: later}, shares=shares)
    return market.security("OUT", {"2021-04-01": 10, LAST: 10}, parent=None, shares=None)


def official(market, index_id, day, **weights):
    for security, weight in weights.items():
        market.add("official_constituents", index_id=index_id, review_date=day, security_id=security, weight=weight)
    return market


def level(market, index_id, day, value, currency="USD"):
    market.add("official_levels", index_id=index_id, date=day, return_type="price", currency=currency, level=value)


@pytest.fixture(scope="module")
def built(build_shared):
    market = three_members().add("fx_rates", date="2021-01-01", currency="EUR", spot=0.8, forward_1m=0.8)
    official(with_index(market, "taken", target_count=2), "taken", START, C=0.5, OUT=0.498)
    official(official(with_index(market, "gap"), "gap", START, A=1), "gap", "2021-06-01", B=1)
    official(with_index(market, "ahead"), "ahead", "2021-12-20", C=1, B=0)
    official(with_index(market, "checked"), "checked", REVIEW, A=0.5, B=0.5)
    official(market.add("index_definitions", index_id="basket", method="given"), "basket", START, A=0.5, C=0.5)
    market.add("hedged_indexes", index_id="hedged", underlying_index_id="basket", home_currency="EUR")
    for day, value in (("2021-01-29", 7), (START, 50), ("2021-05-05", 55), ("2022-01-03", 1)):
        level(market, "basket", day, value)
    level(market, "hedged", "2021-05-05", 11, "EUR")
    level(market, "checked", "2021-01-29", 7)
    with_index(market, "barred").add("index_definitions", index_id="heir", based_on="barred")
    market.add("index_exclusions", index_id="barred", security_id="A", start_date="2021-06-12", end_date="2021-12-01")
    market.add("index_exclusions", index_id="gap", security_id="B", start_date="2021-01-01", end_date="2021-07-01")
    return build_shared(market)


def weights(built, index_id, day):
    query = "select security_id, weight from review_constituents where index_id = ? and review_date = ?"
    return built.mapping(query, index_id, day)


def test_no_rule_check_raises_a_false_alarm(built):
    assert built.broken_rules() == set()


def test_the_buffers_start_from_the_holdings_that_were_taken_over(built):
    assert weights(built, "taken", START) == approx({"C": 0.5 / 0.998, "OUT": 0.498 / 0.998})
    query = "select security_id, reason from review_changes where index_id = 'taken' and review_date = ?"
    assert built.mapping(query, REVIEW) == {"A": "priority", "C": "buffer", "OUT": "not_in_parent"}
    moved = {"A": 5 / 7 / 2, "C": (2 / 7 + 0.5 / 0.998) / 2}
    assert weights(built, "taken", REVIEW) == approx({name: w / sum(moved.values()) for name, w in moved.items()})
    assert built.rows("select parent_weight, constraint_factor from review_constituents where security_id = 'OUT'") == [
        {"parent_weight": None, "constraint_factor": None}
    ]


def test_a_review_between_two_official_ones_is_dropped_with_a_warning(built):
    assert not weights(built, "gap", REVIEW)
    assert (
        f"gap leaves out 1 scheduled review between its official ones: {REVIEW}"
        in findings(built, "scheduled_review_dropped")[0]
    )


def test_an_official_review_that_is_yet_to_come_leaves_the_past_computed(built):
    query = "select cast(review_date as varchar), (kind, status) from reviews where index_id = 'ahead'"
    assert list(built.mapping(f"{query} order by 1").values()) == [("full", "final")] * 2 + [("official", "pro_forma")]


def test_an_official_weight_of_0_is_warned_of(built):
    (message,) = findings(built, "official_weight_is_zero")
    assert message.startswith("B has a weight of 0 in ahead on 2021-12-20 (official_constituents.csv, line 7)")


def test_differences_show_what_the_rules_would_set(built):
    query = "select security_id, difference from official_differences where index_id = 'checked'"
    assert built.mapping(query) == approx({"B": -0.2, "C": 0.2})


def test_levels_go_on_from_the_latest_official_one(built):
    levels = levels_of(built, "basket")
    assert [levels[day] for day in ("2021-01-29", START, "2021-05-05", LAST)] == approx([7, 50, 55, 82.5])
    assert max(levels) == LAST
    assert levels_of(built, "basket", "gross")[LAST] == approx(1500)
    hedged = levels_of(built, "hedged", currency="EUR")
    assert [hedged[START], hedged[LAST]] == approx([10, 16.5])
    assert "largest gap is 1000 basis points, on 2021-05-05" in findings(built, "official_return_differs")[0]
    assert "checked" in findings(built, "official_levels_not_continued")[0]


def test_an_index_with_no_parent_is_compared_with_nothing(built):
    query = "select parent_total_return, beta, start_date from index_performance where index_id in ('basket', 'hedged')"
    assert {(r["parent_total_return"], r["beta"], str(r["start_date"])) for r in built.rows(query)} == {
        (None, None, START)
    }
    assert built.value("select count(parent_weight) from index_exposures where index_id = 'basket'") == 0


def test_an_exclusion_sells_at_the_market_price_and_is_inherited(built):
    for index_id in ("barred", "heir"):
        assert levels_of(built, index_id)[LAST] == approx(1000)
        assert weights(built, index_id, "2021-11-30") == approx({"B": 0.6, "C": 0.4})
    query = "select index_id, cast(date as varchar) from index_events where cause = 'exclusion'"
    assert built.mapping(query) == {"barred": "2021-06-14", "heir": "2021-06-14", "gap": "2021-06-02"}
    assert levels_of(built, "parent")[LAST] == approx(1500)


def test_official_rows_that_cannot_be_used_are_refused_by_line(build):
    market = with_index(three_members()).security("LATE", {LAST: 1}, parent=None)
    official(official(market, "mine", START, A=60, B=40), "nobody", START, A=1)
    official(market, "mine", REVIEW, LATE=1)
    level(market, "nothing", START, 1)
    with pytest.raises(Refusal) as refusal:
        build(market, "index_levels")
    for cause in (
        f"official_constituents.csv, line 2: the column weight of mine on {START} sums to 100, not 1. It looks like",
        "official_constituents.csv, line 4: index_id nobody is not in index_definitions",
        f"official_constituents.csv, line 5: LATE is in the review of mine on {REVIEW}, but it has no price",
        "official_levels.csv, line 2: index_id nothing is not an index",
    ):
        assert cause in str(refusal.value)


def test_three_tables_give_levels_and_a_report(tmp_path):
    market = official(three_members(), "basket", START, A=0.5, C=0.5)
    del market.tables["shares"], market.tables["parent_constituents"]
    official(market, "basket", "2021-12-20", A=1)
    market.add("corporate_events", security_id="A", date="2021-12-17", event_type="split", ratio=2)
    printed = command("run", market.write(tmp_path / "data"), "--out", tmp_path)
    assert "1,500.00" in printed
    assert "basket" in report_data(tmp_path / "current" / "report.html")
    assert "In the index at 50.000%" in command("explain", "basket", "A", "--review", START, "--out", tmp_path)
    exported = command("export", "basket", "--to", tmp_path / "review.csv", "--out", tmp_path)
    assert "Warning: A has a split on 2021-12-17" in exported
