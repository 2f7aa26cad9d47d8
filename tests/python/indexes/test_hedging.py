"""Hedges of one security whose own price never moves."""

import pytest
from pytest import approx

from support.market import Market
from support.small_markets import findings, levels_of

BASE = "2021-05-31"
SPOTS = {BASE: 0.8, "2021-06-15": 1.0, "2021-06-30": 1.25, "2021-07-15": 2.0}


@pytest.fixture(scope="module")
def built(build_shared):
    market = Market()
    for currency in ("EUR", "CHF", "SEK", "NOK"):
        market.security(currency, {BASE: 10, "2021-07-30": 10}, parent=f"in_{currency}", currency=currency)
        market.add("hedged_indexes", index_id=f"hedged_{currency}", underlying_index_id=f"in_{currency}")
    for day, spot in SPOTS.items():
        market.add("fx_rates", date=day, currency="EUR", spot=spot, forward_1m=spot)
    market.add("fx_rates", date=BASE, currency="CHF", spot=1, forward_1m=0.97)
    market.add("fx_rates", date=BASE, currency="SEK", spot=8).add("fx_rates", date=BASE, currency="NOK", spot=9)
    market.add("short_rates", date=BASE, currency="SEK", rate=0.12)
    market.add("short_rates", date=BASE, currency="USD", rate=0.06)
    market.add("hedged_indexes", index_id="half", underlying_index_id="in_EUR", hedge_ratio=0.5)
    market.add("hedged_indexes", index_id="at_home", underlying_index_id="in_EUR", home_currency="EUR")
    return build_shared(market)


def test_with_forwards_at_spot_only_the_sizing_residual_is_left(built):
    levels = levels_of(built, "hedged_EUR")
    # June's forward is sized on the base day itself, so it matches the holding.
    assert levels_of(built, "in_EUR")["2021-06-30"] == approx(640)
    # July's is sized on 29 June, at 1.0 a dollar, but the holding is rolled at 1.25: 1,000 euros cover 1,250.
    # When the rate goes to 2, the other 250 euros fall from 200 dollars to 125.
    assert levels == approx({day: 1000 if day < "2021-07-15" else 925 for day in levels}, rel=1e-12)
    assert (min(levels), max(levels)) == (BASE, "2021-07-30")


def test_half_a_hedge_takes_half_the_loss(built):
    assert levels_of(built, "half")["2021-06-15"] == approx(900)


def test_the_home_currency_needs_no_hedge(built):
    assert list(levels_of(built, "at_home", currency="EUR").values()) == approx([1000] * 45)
    assert levels_of(built, "at_home", currency="USD") == {}


def test_a_forward_earns_its_carry_by_the_days_left(built):
    levels = levels_of(built, "hedged_CHF")
    # On 10 June, 20 of 30 days are left, so the forward is marked at 0.98.
    assert levels["2021-06-10"] == approx(1000 * (1 + 1 / 0.97 - 1 / 0.98))
    assert levels["2021-06-30"] == approx(1000 / 0.97)


def test_a_missing_forward_comes_from_interest_parity(built):
    assert levels_of(built, "hedged_SEK")["2021-06-30"] == approx(1000 * 1.005 / 1.01)
    (message,) = findings(built, "forward_from_interest_parity")
    assert "hedged_SEK has no quoted forward for SEK" in message


def test_with_no_rate_either_the_hedge_is_skipped(built):
    assert levels_of(built, "hedged_NOK") == {}
    assert levels_of(built, "in_NOK")[BASE] == 1000
    (message,) = findings(built, "hedge_skipped")
    assert "hedged_NOK (hedged_indexes.csv, line 5) is skipped" in message
    assert "no NOK short rate" in message
    assert built.broken_rules() == set()


def test_a_missing_dollar_rate_is_not_taken_as_zero(build):
    market = Market().security("A", {BASE: 10, "2021-07-30": 10}, currency="JPY")
    market.add("fx_rates", date=BASE, currency="JPY", spot=110).add("short_rates", date=BASE, currency="JPY", rate=0)
    market.add("hedged_indexes", index_id="hedged", underlying_index_id="parent")
    built = build(market, "data_quality_findings", "index_levels")
    assert levels_of(built, "hedged") == {}
    (message,) = findings(built, "hedge_skipped")
    assert "no USD short rate" in message
