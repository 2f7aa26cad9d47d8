"""Parents built by rule from a few securities, worked by hand: each column, changes of id, and what is refused."""

from datetime import date

import pytest

from indexbook import Refusal
from support.market import Market, business_days

DAYS = business_days("2021-01-01", "2021-12-15")
# Shares, float factor, daily volume and traits. Every price is 10.
SECURITIES = {
    "A": (900, 1, 100, {}),
    "B1": (400, 1, 100, {"issuer_id": "B"}),
    "B2": (400, 1, 100, {"issuer_id": "B"}),
    "C": (700, 0.1, 100, {}),
    "D": (600, 1, 1, {}),
    "E": (50, 1, 100, {"country": "CA"}),
}
RULES = {
    "all": ({}, "A B1 B2 C D E"),
    "count": ({"target_count": 2}, "A B1 B2"),
    "by_security": ({"target_count": 2, "rank_by": "market_value"}, "A D"),
    "tie": ({"target_count": 3, "rank_by": "market_value"}, "A B1 D"),
    "coverage": ({"target_coverage": 0.72}, "A B1 B2 C"),
    "by_country": ({"target_count": 1, "select_within": "country"}, "A E"),
    "canada": ({"countries": "ca, gb"}, "E"),
    "value": ({"min_traded_value": 1000}, "A B1 B2 C E"),
    "ratio": ({"min_traded_ratio": 30}, "B1 B2 C E"),
    "float": ({"min_float_factor": "15%"}, "A B1 B2 D E"),
    "sourced": ({"source_parent_id": "listed"}, "C D"),
    "rest": ({"less_parent_id": "count"}, "C D E"),
    "templated": ({"based_on": "template_large_cap", "countries": "US"}, "A B1 B2"),
    "templated_count": ({"based_on": "template_large_cap", "target_count": 1}, "A E"),
}
CALENDARS = {
    "months": ({"review_months": "3"}, "2021-03-31", "2021-02-26"),
    "day": ({"review_day": "third_friday"}, "2021-05-21", "2021-04-30"),
    "lag": ({"data_lag_months": 2}, "2021-05-31", "2021-03-31"),
    "holiday": ({"calendar_id": "home"}, "2021-05-28", "2021-04-30"),
    "later": ({"first_review_date": "2021-06-01"}, "2021-11-30", "2021-10-29"),
    "seasoned": ({"min_months_listed": 4}, "2021-11-30", "2021-10-29"),
}


def small_market(*, has_volume=True, **rules):
    market = Market()
    for security, (shares, floating, volume, traits) in SECURITIES.items():
        market.security(security, dict.fromkeys(DAYS, 10), parent=None, shares=None, **traits)
        market.add("shares", security_id=security, date=DAYS[0], shares=shares, float_factor=floating)
        for row in market.tables["prices"][-len(DAYS) :]:
            row["volume"] = volume if has_volume else None
    for parent_id, rule in rules.items():
        market.add("parent_rules", parent_id=parent_id, **rule)
    return market


def with_a_list(market):
    for security in "CD":
        market.add("parent_constituents", parent_id="listed", security_id=security, start_date=DAYS[0])
    return market


@pytest.fixture(scope="module")
def built(build_shared):
    rules = {name: rule for name, (rule, *_) in (RULES | CALENDARS).items()}
    market = with_a_list(small_market(**rules, none={"countries": "FR"}))
    market.add("holidays", calendar_id="home", date="2021-05-31")
    change = date(2021, 9, 1)
    market.security("A2", {}, parent=None, shares=None)
    market.add("corporate_events", security_id="A", date=change, event_type="id_change", related_security_id="A2")
    for row in market.tables["prices"]:
        if row["security_id"] == "A" and row["date"] > change:
            row["security_id"] = "A2"
        if row["security_id"] == "E" and row["date"] > date(2021, 6, 30):
            row["volume"] = None
    return build_shared(market)


@pytest.mark.parametrize("parent", RULES)
def test_each_column_changes_the_members(built, parent):
    query = "select string_agg(security_id, ' ' order by security_id) from parent_members where parent_id = ?"
    assert built.value(f"{query} and start_date <= '2021-05-31'", parent) == RULES[parent][1]


@pytest.mark.parametrize("parent", CALENDARS)
def test_each_column_changes_the_first_review(built, parent):
    first = built.value("select min([review_date, data_date]) from parent_reviews where parent_id = ?", parent)
    assert [str(day) for day in first] == list(CALENDARS[parent][1:])


def test_a_member_that_changes_its_id_keeps_its_seat_and_its_history(built):
    (row,) = built.rows("from parent_reviews where parent_id = 'value' and security_id = 'A2'")
    assert (row["is_current_member"], row["is_selected"], row["traded_value_3m"]) == (True, True, 1000)
    assert row["months_listed"] == pytest.approx((date(2021, 10, 29) - DAYS[0]).days / 30.4375)
    old, new = built.rows(
        "from parent_members where parent_id = 'value' and security_id like 'A%' order by security_id"
    )
    assert (old["end_date"], new["end_date"]) == (new["start_date"], None)


def test_a_parent_with_no_members_and_a_country_with_no_volume_are_warned_of(built):
    messages = built.value("select string_agg(message) from data_quality_findings where severity = 'warning'")
    assert "none has no members: no security of its countries" in messages
    assert "No candidate of value in CA has a traded_value_3m at 1 review from 2021-11-30" in messages
    assert not built.broken_rules()


def refusal(build, market, model="parent_members"):
    with pytest.raises(Refusal) as raised:
        build(market, model)
    return str(raised.value)


def test_rules_that_cannot_stand_are_refused_by_line(build):
    faults = {
        "listed": ({}, "has both a rule and rows in parent_constituents"),
        "a": ({"based_on": "template_quality"}, "is based_on template_quality, which is not a template for a parent"),
        "b": ({"source_parent_id": "a"}, "has the source_parent_id a, which has no rows"),
        "c": ({"review_months": "13"}, "has review_months that are not"),
        "d": ({"calendar_id": "moon"}, "has the calendar_id moon"),
        "e": ({"less_parent_id": "e"}, "has the less_parent_id e, which is itself"),
        "f": ({"less_parent_id": "x"}, "has the less_parent_id x, which is not in parent_rules"),
        "g": ({"less_parent_id": "a", "data_lag_months": 2}, "has the less_parent_id a, whose calendar differs"),
        "h": ({"less_parent_id": "b"}, "has the less_parent_id b, whose source_parent_id differs"),
        "i": ({"countries": "US XX"}, "lists the country XX"),
    }
    market = with_a_list(small_market(**{name: rule for name, (rule, _) in faults.items()}))
    market.add("official_parent_selections", parent_id="gone", review_date=DAYS[0], security_id="A")
    printed = refusal(build, market, "parent_definitions")
    for line, (name, (_, cause)) in enumerate(faults.items(), 2):
        assert f"parent_rules.csv, line {line}: the parent {name} {cause}" in printed
    assert "official_parent_selections.csv, line 2: gone is not in parent_rules" in printed


def test_rules_that_the_market_cannot_meet_are_refused_by_line(build):
    rules = {
        "liquid": {"min_traded_ratio": 0.1, "countries": "US"},
        "floating": {"min_float_factor": 0.5, "countries": "CA"},
    }
    market = small_market(has_volume=False, **rules, british={"countries": "GB"})
    market.add("shares", security_id="E", date="2021-08-02", shares=50, float_factor=0.2)
    market.security("G", dict.fromkeys(DAYS, 10), parent=None, country="GB", currency="GBX")
    printed = refusal(build, market)
    assert (
        "line 2: the parent liquid has a min_traded_ratio, but the prices of its securities have no volume" in printed
    )
    assert (
        "line 3: the parent floating has nothing eligible at the review of 2021-11-30. Of its candidates, 1" in printed
    )
    assert "line 4: the parent british needs a GBP rate on or before 2021-04-30 to value G" in printed


def test_cells_that_cannot_stand_are_refused_at_the_load(build):
    market = small_market(both={"target_count": 5, "target_coverage": 0.5})
    market.tables["prices"][3]["volume"] = -1
    market.add("descriptors", descriptor="half", denominator="cash")
    market.add("index_screens", index_id="i", screen_id="s", field="beta", operator="above", value=3, basis="rank")
    printed = refusal(build, market)
    for place, cause in {
        "prices.csv, line 5": "must not be negative",
        "parent_rules.csv, line 2": "cannot stand beside a target_count",
        "descriptors.csv, line 2": "needs a numerator",
        "index_screens.csv, line 2": "needs the operator at_least or at_most",
    }.items():
        assert any(place in line and cause in line for line in printed.splitlines()), place
