"""Input that the rules cannot be applied to is refused, by name."""

import pytest

from indexbook.common.errors import Refusal
from support.small_markets import REVIEW, with_index

CLOSES = {"2021-05-03": 10, "2021-06-15": 10, "2021-07-30": 10}


def two_securities(**settings):
    return with_index(**settings).security("AAA", CLOSES).security("BBB", CLOSES, country="CA")


def event(market, security, event_type, related=None, day="2021-06-15", **terms):
    return market.add(
        "corporate_events", security_id=security, date=day, event_type=event_type, related_security_id=related, **terms
    )


@pytest.fixture
def refused(build):
    """`refused(market, *causes)` checks that for each cause, one line of the refusal has all of its words."""

    def check(market, *causes):
        with pytest.raises(Refusal) as refusal:
            build(market, "index_levels")
        lines = str(refusal.value).splitlines()
        for words in causes:
            assert any(all(word in line for word in words) for line in lines), f"{words} not in {refusal.value}"

    return check


def test_an_infeasible_cap(refused):
    market = two_securities(issuer_cap=0.4).security("AAA2", CLOSES, issuer_id="AAA")
    refused(market, ["index_definitions.csv", "mine", REVIEW, "2 issuers", "would do is 0.5"])


def test_a_country_with_no_region(refused):
    market = two_securities().add("index_regions", index_id="mine", country="US", region="Home")
    refused(market, ["securities.csv", "CA of BBB", "no region in mine"])


def test_missing_fx_rates(refused):
    market = (
        two_securities().security("PENCE", CLOSES, currency="GBX").security("YEN", CLOSES, parent=None, currency="JPY")
    )
    market.add("fx_rates", date="2021-05-04", currency="GBP", spot=0.7)
    market.add("fundamentals", security_id="AAA", period_end="2020-12-31", currency="CHF", eps=1)
    market.add("hedged_indexes", index_id="hedged", underlying_index_id="mine", home_currency="EUR")
    offer = {"offer_price": 99, "offer_currency": "SEK", "sought_fraction": 0.1}
    market.add("tender_offers", security_id="BBB", ex_date="2021-06-15", **offer)
    refused(
        event(market, "AAA", "spin_off", "YEN", ratio=1),
        ["no GBP rate", "2021-05-03", "PENCE"],
        ["no CHF rate", "2021-04-30", "fundamentals of AAA"],
        ["no EUR rate", REVIEW, "home currency of hedged"],
        ["no SEK rate", "2021-06-14", "BBB"],
        ["no JPY rate", "2021-06-15", "spin-off of YEN"],
    )


def test_a_hedge_needs_the_fx_rate_of_the_day_before_a_roll(refused):
    market = two_securities().security("EURO", {"2021-06-30": 10}, currency="EUR")
    market.add("fx_rates", date="2021-06-30", currency="EUR", spot=0.9, forward_1m=0.9)
    market.add("hedged_indexes", index_id="hedged", underlying_index_id="parent")
    refused(market, ["no EUR rate", "2021-06-29", "hedged"])


def test_index_settings_out_of_range(refused):
    settings = {
        "target_count": 0,
        "issuer_cap": 2,
        "selection_buffer": -0.1,
        "turnover_buffer": 1.5,
        "base_value": 0,
        "method": "astrology",
        "target_fraction": 0.5,
    }
    market = two_securities()
    for column, value in settings.items():
        with_index(market, f"bad_{column}", **{column: value})
    refused(market, *[["index_definitions.csv", f"column {column}"] for column in settings if column == "method"])
    market.tables["index_definitions"] = [row for row in market.tables["index_definitions"] if "method" not in row]
    refused(market, *[[f"column {column}", f"bad_{column}"] for column in settings if column != "method"])


def test_index_definitions_that_do_not_fit_together(refused):
    market = two_securities()
    with_index(market, "orphan", parent_id=None)
    with_index(market, "sizeless", target_count=None)
    with_index(market, "parent")
    market.add("index_regions", index_id="misspelt", country="US", region="Home")
    market.add("factor_weights", index_id="mine", factor="value", weight=0)
    market.add("hedged_indexes", index_id="mine", underlying_index_id="parent")
    market.add("hedged_indexes", index_id="loose", underlying_index_id="nothing")
    refused(
        market,
        ["orphan has no parent_id"],
        ["sizeless needs a target_count"],
        ["parent is also the id of a parent"],
        ["index_regions.csv", "misspelt is not in index_definitions"],
        ["factor weights of mine are all 0"],
        ["hedged_indexes.csv", "mine is also the id"],
        ["loose", "nothing must be an unhedged index"],
    )


@pytest.mark.parametrize(
    ("events", "words"),
    [
        ([("GHOST", "split", None, 2)], ["GHOST", "securities"]),
        ([("AAA", "merger", "GHOST", 1)], ["GHOST", "related_security_id"]),
        ([("AAA", "split", None, 0)], ["AAA", "ratio", "above 0"]),
        ([("AAA", "merger", "BBB", -1)], ["AAA", "ratio", "above 0"]),
        ([("AAA", "merger", "AAA", 1)], ["AAA", "itself"]),
        ([("AAA", "merger", "BBB", 1), ("BBB", "merger", "AAA", 1)], ["cycle of mergers", "AAA", "BBB"]),
        ([("AAA", "spin_off", "BBB", 1), ("BBB", "spin_off", "AAA", 1)], ["cycle of spin-offs", "AAA", "BBB"]),
    ],
)
def test_events_that_make_no_sense(refused, events, words):
    market = two_securities()
    for *parties, ratio in events:
        event(market, *parties, ratio=ratio)
    refused(market, ["corporate_events.csv", *words])


def test_spin_offs_that_cannot_be_valued(refused):
    market = two_securities().security("STALE", {"2021-06-14": 1}, parent=None).security("GONE", CLOSES, parent=None)
    event(market, "AAA", "spin_off", "STALE", ratio=1)
    event(market, "BBB", "spin_off", "GONE", ratio=1)
    event(market, "GONE", "delisting", day="2021-06-01")
    refused(market, ["STALE from AAA", "2021-06-15", "no price"], ["GONE from BBB", "after it merged or delisted"])
