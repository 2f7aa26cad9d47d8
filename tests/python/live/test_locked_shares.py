"""Shares in official_constituents, on a market small enough to work out by hand."""

import pytest
from pytest import approx

from indexbook.common.errors import Refusal
from support.market import Market
from support.small_markets import REVIEW, with_index

START, LAST = "2021-05-04", "2021-12-15"


def market_with(**indexes):
    """A was locked at 10, and its close of START has been corrected to 11. From the next day it is at 10."""
    market = Market().add("fx_rates", date="2021-01-01", currency="GBP", spot=0.5)
    market.security("A", {"2021-04-01": 10, START: 11, "2021-05-05": 10, LAST: 10})
    market.security("B", {"2021-04-01": 10, LAST: 10})
    market.security("C", {"2021-04-01": 500, LAST: 500}, country="GB", currency="GBX")
    for index_id, rows in indexes.items():
        with_index(market, index_id)
        for security, cells in rows.items():
            market.add("official_constituents", index_id=index_id, review_date=START, security_id=security, **cells)
    return market


def held(weight, shares, close=10, **more):
    return {"weight": weight, "index_shares": shares, "close": close} | more


@pytest.fixture(scope="module")
def built(build_shared):
    market = market_with(
        locked={"A": held(0.5, 50, uncapped_weight=0.8), "B": held(0.5, 50, uncapped_weight=0.2)},
        provider={"A": {"index_shares": 10}, "B2": {"index_shares": 9}, "C": {"index_shares": 20}},
        confirmed={"A": held(0.5, 1, 110, corrected_close=11), "B": held(0.5, 11)},
    )
    market.security("B2", {"2021-08-02": 10, LAST: 10}, parent=None, shares=None)
    market.add("corporate_events", security_id="B", date="2021-08-02", event_type="id_change", related_security_id="B2")
    return build_shared(market)


def column(built, name, table, index_id, day):
    date = "date" if table == "index_holdings" else "review_date"
    return built.mapping(f"select security_id, {name} from {table} where index_id = ? and {date} = ?", index_id, day)


def test_no_rule_check_raises_a_false_alarm(built):
    assert built.broken_rules() == set()


def test_the_shares_and_the_official_weights_stay_when_a_close_is_corrected(built):
    assert column(built, "index_shares", "index_holdings", "locked", START) == approx({"A": 50, "B": 50})
    assert column(built, "weight", "review_constituents", "locked", START) == {"A": 0.5, "B": 0.5}
    for name, table in (("weight", "index_holdings"), ("weight_after", "review_changes")):
        assert column(built, name, table, "locked", START) == approx({"A": 55 / 105, "B": 50 / 105})
    assert column(built, "index_shares", "index_holdings", "confirmed", START) == approx({"A": 1, "B": 11})


def test_the_uncapped_twin_keeps_its_shares_too(built):
    current = column(built, "current_weight", "review_constituents", "locked", REVIEW)
    assert current == approx({"A": 0.8, "B": 0.2, "C": 0})


def test_a_file_of_shares_alone_is_weighed_at_the_days_prices(built):
    weights = column(built, "weight", "review_constituents", "provider", START)
    assert weights == approx({"A": 110 / 400, "B": 90 / 400, "C": 200 / 400})
    factors = column(built, "variable_weighting_factor", "index_holdings", "provider", START)
    assert factors == approx({"A": 1, "B": 1, "C": 1})
    assert built.value(
        "select level from index_levels where (index_id, date, return_type, currency) = (?, ?::date, 'price', 'USD')",
        *("provider", "2021-05-05"),
    ) == approx(1000 * 390 / 400)


def test_a_moved_close_is_a_warning_until_it_is_confirmed(built):
    (finding,) = built.rows("""from data_quality_findings where "check" like 'locked%'""")
    assert (finding["severity"], finding["check"], finding["security_id"]) == ("warning", "locked_close_changed", "A")
    assert "official_constituents.csv, line 2: A closed at 10 on 2021-05-04" in finding["message"]


def test_refusals_name_the_line_and_the_way_out(build):
    market = market_with(
        rebased={"A": held(1, 1, 44)},
        edited={"A": held(0.25, 25), "B": held(0.75, 90)},
    )
    with pytest.raises(Refusal) as refusal:
        build(market, "int_locked_share_refusals")
    for part in (
        "official_constituents.csv, line 2: A closed at 44 on 2021-05-04 when its shares in rebased were locked",
        "write 11 in the column corrected_close",
        "multiply index_shares by 4 and divide close by the same",
        "line 3: A has a weight of 0.25 in edited on 2021-05-04, but its index_shares give it 0.217391",
    ):
        assert part in str(refusal.value)


def test_a_row_needs_a_weight_or_shares(build):
    with pytest.raises(Refusal, match=r"line 2.*must be filled in, unless index_shares is"):
        build(market_with(empty={"A": {"close": 10}}), "stg_official_constituents")
