"""Partial tender offers under each rule. Every security is a parent of its own, so its levels show its factors."""

from datetime import date
from functools import cache

import pytest
from pytest import approx

from support.market import Market
from support.small_markets import levels_of
from support.variables import TENDER_RULES

EX_DATE, RESULT_DATE = "2011-11-03", "2011-11-17"
BOUYGUES_SOUGHT, BOUYGUES_ENTITLEMENT, BOUYGUES_PRORATION = 0.1168, 0.1168 / (1 - 0.1864), 0.1168 / 0.4575


def bouygues_paf(fraction):
    return (fraction * 30 + (1 - fraction) * 26.925) / 26.925


def market_of_offers():
    market = Market().add("withholding_taxes", country="FR", rate=0)
    market.add("fx_rates", date="2011-10-03", currency="EUR", spot=0.75)
    market.add("fx_rates", date=RESULT_DATE, currency="EUR", spot=0.6)
    market.add("fx_rates", date="2011-10-03", currency="RUB", spot=6132 / 206.48)
    market.add("fx_rates", date="2011-10-31", currency="RUB", spot=5970 / 197.30)

    def offer(security, closes, traits=(), **terms):
        market.security(security, closes, parent=security, **dict(traits))
        market.add("tender_offers", security_id=security, **{"ex_date": EX_DATE} | terms)

    flat = dict.fromkeys(["2011-11-02", EX_DATE, RESULT_DATE, "2011-11-21"], 60)
    results = {"results_date": "2011-11-15"}
    offer("SIMPLE", flat, offer_price=100, sought_fraction=0.1)
    offer(
        "BOUYGUES",
        {"2011-11-02": 27.25, EX_DATE: 26.925, RESULT_DATE: 26.925},
        {"country": "FR", "currency": "EUR"},
        offer_price=30,
        sought_fraction=0.1168,
        non_participating_fraction=0.1864,
        participation_fraction=0.4575,
        tax_per_share=5.89,
        **results,
    )
    offer(
        "NORILSK",
        {"2011-10-28": 6132, "2011-10-31": 5970},
        {"country": "RU", "currency": "RUB"},
        ex_date="2011-10-31",
        offer_price=306,
        offer_currency="USD",
        sought_fraction=0.0771,
        non_participating_fraction=0.342,
    )
    offer("DUTCH", flat, offer_type="dutch_auction", final_price=90, proration=0.2, **results)
    offer("OPEN", flat, offer_type="open_market", offer_price=100, sought_fraction=0.1, proration=0.2, **results)
    offer("BELOW", flat, offer_price=60, sought_fraction=0.1, proration=0.2, **results)
    offer("AT_20_PERCENT", flat, offer_price=72, sought_fraction=0.5)
    offer("AT_5_PERCENT", flat, offer_price=90, sought_fraction=0.1)
    # The results are due on a day with no close.
    offer(
        "LATE", flat, offer_price=66, sought_fraction=0.1, proration=0.2, result_effective_date="2011-11-18", **results
    )
    market.security("LARGE", flat, parent="diluted", shares=1e6)
    return market.add("parent_constituents", parent_id="diluted", security_id="DUTCH", start_date="2011-01-03")


@pytest.fixture(scope="module")
def under(build_shared):
    marts = "price_adjustments", "tender_offer_outcomes", "index_levels"
    return cache(lambda rule: build_shared(market_of_offers(), *marts, **TENDER_RULES[rule]))


def factors(warehouse, security):
    query = "select event_type, cast(date as varchar), paf from price_adjustments where security_id = ?"
    return warehouse.mapping(query, security)


def first(paf, day=EX_DATE):
    return {("tender_offer", day): paf}


def later(paf, day=RESULT_DATE):
    return {("tender_offer_result", day): paf}


@pytest.mark.parametrize(
    ("rule", "security", "expected"),
    [
        ("complementary", "SIMPLE", first(64 / 60)),
        ("threshold", "SIMPLE", first(64 / 60)),
        ("complementary", "BOUYGUES", first(1.0164) | later(1.0126)),
        ("threshold", "BOUYGUES", {}),
        ("complementary", "NORILSK", first(1.0646, "2011-10-31")),
        ("threshold", "NORILSK", first(1.0646, "2011-10-31")),
    ],
)
def test_the_published_cases(under, rule, security, expected):
    assert factors(under(rule), security) == approx(expected, abs=5e-5)


@pytest.mark.parametrize(
    ("rule", "security", "expected"),
    [
        (
            "offer_ratio",
            "BOUYGUES",
            first(bouygues_paf(BOUYGUES_SOUGHT))
            | later(bouygues_paf(BOUYGUES_PRORATION) / bouygues_paf(BOUYGUES_SOUGHT)),
        ),
        ("results_only", "BOUYGUES", later(bouygues_paf(BOUYGUES_PRORATION))),
        ("results_only", "SIMPLE", {}),
        *[(rule, "DUTCH", {} if rule == "threshold" else later(66 / 60)) for rule in TENDER_RULES],
        *[(rule, security, {}) for rule in TENDER_RULES for security in ("OPEN", "BELOW")],
        ("threshold", "AT_20_PERCENT", {}),
        ("threshold", "AT_5_PERCENT", {}),
        ("complementary", "LATE", first(1.01) | later(1.02 / 1.01, "2011-11-21")),
    ],
)
def test_factors(under, rule, security, expected):
    assert factors(under(rule), security) == approx(expected, rel=1e-12)


@pytest.mark.parametrize("rule", ["complementary", "threshold"])
def test_share_changes_wait_for_the_results_or_for_a_review(under, rule):
    due = under(rule).mapping(
        "select distinct security_id, cast(share_change_date as varchar) from tender_offer_outcomes"
    )
    assert (due["DUTCH"], due["BELOW"], due["OPEN"]) == (RESULT_DATE, RESULT_DATE, None)


@pytest.mark.parametrize(
    ("rule", "security", "terms", "share_change_date"),
    [
        ("complementary", "BOUYGUES", (0.1009, 0.1436, 0.0145, 0.2553), date(2011, 11, 17)),
        ("threshold", "BOUYGUES", (0.1009, 0.1436, 0.0145, 0.2553), date(2011, 11, 3)),
        ("complementary", "NORILSK", (0.482, 0.1172, 0.0565, None), None),
        ("threshold", "NORILSK", (0.482, 0.1172, 0.0565, None), date(2011, 10, 31)),
    ],
)
def test_outcomes(under, rule, security, terms, share_change_date):
    (row,) = under(rule).rows("from tender_offer_outcomes where security_id = ?", security)
    assert (row["premium"], row["entitlement"], row["gain"], row["final_proration"]) == approx(terms, abs=5e-5)
    assert row["share_change_date"] == share_change_date
    listed = first(row["paf"], str(row["paf_date"])) | later(row["result_paf"], str(row["result_paf_date"]))
    assert {key: paf for key, paf in listed.items() if paf} == approx(factors(under(rule), security))


def test_a_later_factor_is_flagged_where_it_moves_an_index_by_over_50_basis_points(under):
    rows = under("complementary").rows("from tender_offer_outcomes where security_id = 'DUTCH'")
    assert {row["index_id"]: row["index_impact"] for row in rows} == approx({"DUTCH": 0.1, "diluted": 0.1 / 1001})
    assert [row["index_id"] for row in rows if row["exceeds_correction_threshold"]] == ["DUTCH"]


@pytest.mark.parametrize(
    ("rule", "taxed_first", "taxed_later"),
    [
        ("complementary", 0, 0),  # tender_withholding_tax is off
        ("offer_ratio", BOUYGUES_SOUGHT, BOUYGUES_PRORATION - BOUYGUES_SOUGHT),
        ("results_only", 0, BOUYGUES_PRORATION),
    ],
)
def test_withholding_tax_reaches_the_net_index_alone(under, rule, taxed_first, taxed_later):
    price, gross, net = (
        levels_of(under(rule), "BOUYGUES", kind, "LOCAL", "daily_return") for kind in ("price", "gross", "net")
    )
    assert gross == price
    assert gross[EX_DATE] - net[EX_DATE] == approx(5.89 * taxed_first / 27.25)
    assert gross[RESULT_DATE] - net[RESULT_DATE] == approx(5.89 * taxed_later / 26.925)


def test_both_factors_reach_the_level(under):
    levels = levels_of(under("complementary"), "BOUYGUES", currency="LOCAL")
    assert levels[EX_DATE] == approx(1000 * 26.925 * bouygues_paf(BOUYGUES_ENTITLEMENT) / 27.25)
    assert levels[RESULT_DATE] == approx(1000 * 26.925 * bouygues_paf(BOUYGUES_PRORATION) / 27.25)


def test_level_currencies(under):
    built = under("threshold")
    # A flat dollar price loses a fifth in euros when the dollar does.
    in_euros = levels_of(built, "OPEN", "net", "EUR")
    assert (in_euros["2011-11-02"], in_euros["2011-11-16"], in_euros[RESULT_DATE]) == approx((1000, 1000, 800))
    assert levels_of(built, "NORILSK", currency="RUB") == approx(levels_of(built, "NORILSK", currency="LOCAL"))
    assert levels_of(under("complementary"), "OPEN", currency="EUR") == {}
