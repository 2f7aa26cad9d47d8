"""A price-weighted index that follows its parent at once, against the divisor that such an index is kept with."""

import random
from datetime import date

import pytest

from support.market import Market, business_days
from support.rule_market import define
from support.small_markets import findings

DAYS = business_days("2021-03-01", "2021-07-15")
REPLACED, DELISTED, ANNOUNCED = date(2021, 4, 14), date(2021, 6, 2), date(2021, 7, 21)
SPELLS = {"A": (DAYS[0], None), "B": (DAYS[0], None), "C": (DAYS[0], REPLACED), "D": (REPLACED, ANNOUNCED)}
SPELLS |= {"E": (DAYS[0], None)}
# On a Monday, on the day after a replacement, after a holiday, of a security that has left, and at the next open.
SPLITS = {
    ("A", date(2021, 3, 22)): 4,
    ("D", date(2021, 4, 15)): 0.5,
    ("B", date(2021, 6, 1)): 2,
    ("C", date(2021, 5, 5)): 3,
    ("A", date(2021, 7, 16)): 2,
}
HOLIDAY = date(2021, 5, 31)
START = {"based_on": "template_price_weighted", "first_review_date": DAYS[0]}


def closes():
    rng, prices = random.Random(0), {}
    for security in SPELLS:
        price = rng.uniform(20, 300)
        for day in DAYS:
            price *= (1 if day == HOLIDAY else rng.uniform(0.97, 1.03)) / SPLITS.get((security, day), 1)
            prices[security, day] = price
    return prices


@pytest.fixture(scope="module")
def built(build_shared):
    market, prices = Market(), closes()
    for number, (security, (start, end)) in enumerate(SPELLS.items(), 1):
        own = {day: prices[security, day] for day in DAYS if day != HOLIDAY}
        market.security(security, own, parent=None, shares=number * 1000)
        market.add("parent_constituents", parent_id="parent", security_id=security, start_date=start, end_date=end)
    for (security, day), ratio in SPLITS.items():
        market.add("corporate_events", security_id=security, date=day, event_type="split", ratio=ratio)
    market.add("corporate_events", security_id="E", date=DELISTED, event_type="delisting")
    define(market, "average", **START)
    define(market, "lagged", **START, review_months="5", reweight_months="4", review_day="second_wednesday")
    market.tables["index_definitions"][-1]["weights_lag_days"] = 3
    define(market, "waiting", **START | {"extra_reviews": "none", "review_day": "none"})
    for day, weights_day, kind in (("2021-04-06", "2021-04-01", "full"), ("2021-04-20", None, "reweight")):
        market.add("review_dates", index_id="waiting", review_date=day, weights_date=weights_day, kind=kind)
    return build_shared(market)


def reviews(built, index_id):
    query = "select review_date, (kind, review_date - weights_date) from reviews where index_id = ?"
    return {f"{day:%m-%d}": outcome for day, outcome in built.mapping(query, index_id).items()}


def test_the_level_is_the_sum_of_the_prices_over_a_divisor(built):
    prices, members, level, expected = closes(), [], 1000, {}
    for before, day in zip([None, *DAYS], DAYS, strict=False):
        if members:
            opening = sum(prices[each, before] / SPLITS.get((each, day), 1) for each in members)
            level *= sum(prices[each, day] for each in members) / opening
        members = [each for each, (start, end) in SPELLS.items() if start <= day < (end or date.max)]
        members = [each for each in members if each != "E" or day < DELISTED]
        expected[day] = level
    query = "select date, level from index_levels where (index_id, return_type, currency) = ('average', 'price', 'USD')"
    assert built.mapping(query) == pytest.approx(expected, rel=1e-12)
    assert not built.broken_rules()


def test_it_opens_with_the_same_number_of_shares_of_each(built):
    shares = built.mapping("select security_id, index_shares from index_open_holdings where index_id = 'average'")
    assert shares == pytest.approx(dict.fromkeys("ABD", shares["A"]))


def test_a_change_of_the_parent_and_the_eve_of_a_split_each_have_a_review(built):
    full, reweight = ("full", 0), ("reweight", 0)
    assert reviews(built, "average") == {
        **dict.fromkeys(["03-01", "04-14", "06-02", "07-21"], full),
        **dict.fromkeys(["03-19", "05-31", "07-15"], reweight),
    }
    assert built.value("select list(review_date) from reviews where index_id = 'average' and status = 'pro_forma'") == [
        ANNOUNCED
    ]


def test_an_extra_full_review_replaces_a_scheduled_reweight_and_has_no_weights_lag(built):
    assert reviews(built, "lagged") == reviews(built, "average") | {"05-12": ("full", 5)}


def test_a_month_can_list_several_reviews_each_with_its_weights_day(built):
    assert reviews(built, "waiting") == {
        "04-06": ("full", 5),
        **dict.fromkeys(["04-14", "04-20", "05-31", "07-15"], ("reweight", 0)),
    }


def test_a_review_day_of_none_is_warned_of(built):
    (finding,) = [own for own in findings(built, "rule_not_applied") if "review_day" in str(own)]
    assert "waiting" in str(finding) and "listed" in str(finding)


@pytest.mark.parametrize(
    ("rule", "statement"),
    [
        ("reviews_fall_on_the_right_days", "update reviews set review_date = review_date + 1 where kind = 'reweight'"),
        ("reviews_fall_on_the_right_days", "update reviews set weights_date = review_date where index_id = 'waiting'"),
        ("reviews_fall_on_the_right_days", "update reviews set kind = 'full' where index_id = 'average'"),
        (
            "target_weights_are_tilted_parent_weights",
            "update review_constituents set target_weight = parent_weight where index_id = 'average'",
        ),
    ],
)
def test_the_check_fails_on_tampered_results(built, rule, statement):
    assert built.fails_after(rule, statement)
