"""Withholding tax and capital repayments. Each security is a parent of its own, and falls by just what it pays."""

import pytest
from pytest import approx

from support.market import Market
from support.small_markets import levels_of

CUM, EX = "2021-06-14", "2021-06-15"
# A security's traits, its payments on a price of 14, and the price, gross and net levels that follow.
FALLEN = 1000 * 13 / 14
CASES = {
    "franked": ({"country": "AU"}, [{"amount": 1, "tax_rate": 0}], (FALLEN, 1000, 1000)),
    "unfranked": ({"country": "AU"}, [{"amount": 1}], (FALLEN, 1000, 1000 - 300 / 14)),
    "partly_franked": (
        {"country": "AU"},
        [{"amount": 0.6, "tax_rate": "0%"}, {"amount": 0.4}],
        (FALLEN, 1000, 1000 - 120 / 14),
    ),
    "large_special": ({}, [{"amount": 1, "kind": "special", "tax_rate": "10%"}], (1000, 1000, 1000 - 100 / 14)),
    "incorporated_abroad": ({"tax_country": "Switzerland"}, [{"amount": 1}], (FALLEN, 1000, 1000 - 350 / 14)),
    "no_rate": ({"tax_country": "JE"}, [{"amount": 1}], (FALLEN, 1000, 1000)),
    "new_zealand": ({"country": "NZ"}, [{"amount": 1}], (FALLEN, 1000, 1000 - 150 / 14)),
    "india": ({"country": "IN"}, [{"amount": 1}], (FALLEN, 1000, 1000 - 239.2 / 14)),
    "repayment": ({"country": "BM"}, [{"amount": 0.4, "kind": "capital_repayment"}], (1000, 1000, 1000)),
    "repayment_with_a_rate": ({}, [{"amount": 0.4, "kind": "Capital repayment", "tax_rate": 0.3}], (1000, 1000, 1000)),
}


@pytest.fixture(scope="module")
def built(build_shared):
    market = Market()
    for name, (traits, payments, _) in CASES.items():
        market.security(name, {CUM: 14, EX: 14 - sum(row["amount"] for row in payments)}, parent=name, **traits)
        for row in payments:
            market.add("dividends", security_id=name, ex_date=EX, **row)
    return build_shared(market, "index_levels", "price_adjustments", "int_tax_findings")


@pytest.mark.parametrize("name", CASES)
def test_the_levels(built, name):
    assert [levels_of(built, name, kind)[EX] for kind in ("price", "gross", "net")] == approx(CASES[name][2])


def test_a_capital_repayment_has_a_factor_of_its_own(built):
    factors = built.mapping("select event_type, paf from price_adjustments where security_id = 'repayment'")
    assert factors == approx({"capital_repayment": 14 / 13.6})


def test_only_a_tax_country_whose_rate_is_needed_is_missed(built):
    assert "no withholding tax rate for JE" in built.value("select message from int_tax_findings")
