"""Two events on one day, or on days that take effect together, leave a holder's wealth as it was."""

from datetime import date, timedelta
from itertools import product
from random import Random

import pytest

from support.market import Market, business_days
from support.small_markets import levels_of, with_index

DAYS = business_days("2021-05-24", "2021-06-25")
KINDS = ("split", "rights_issue", "spin_off", "special", "regular", "tender")
FRIDAY = date(2021, 6, 11)
# Days after Friday for each event, and the days from Friday on which the security is suspended.
TIMINGS = [((0, 0), 0), ((-1, 0), 0), ((1, 2), 0), ((2, 3), 0), ((0, 3), 5), ((3, 3), 6), ((3, 5), 5)]


def add_events(market, rng, security, day, kinds, price):
    """Adds the events of one ex-date, all per share held the day before, and gives the theoretical price after."""
    shares, wealth = 1, price
    for kind in kinds:
        event = {"security_id": security, "date": day, "event_type": kind}
        amount = price * rng.uniform(0.01, 0.15)
        if kind == "split":
            shares += (ratio := rng.choice([2, 1.5, 1.05, 0.5])) - 1
            market.add("corporate_events", **event, ratio=ratio)
        elif kind == "rights_issue":
            ratio, cost = rng.uniform(0.1, 1), price * rng.uniform(0.05, 0.25)
            shares, wealth = shares + ratio, wealth + ratio * cost
            market.add("corporate_events", **event, ratio=ratio, price=cost)
        elif kind == "spin_off":
            child, ratio = f"{security} {len(market.tables['securities'])}", rng.uniform(0.2, 2)
            market.security(child, dict.fromkeys(business_days(day, DAYS[-1]), amount / ratio), parent=None)
            market.add("corporate_events", **event, ratio=ratio, related_security_id=child)
            wealth -= amount
        elif kind == "tender":
            part, offer = rng.uniform(0.05, 0.2), price * 2.5
            market.add("tender_offers", security_id=security, ex_date=day, offer_price=offer, sought_fraction=part)
            shares, wealth = shares - part, wealth - part * offer
        else:
            market.add("dividends", security_id=security, ex_date=day, amount=amount, kind=kind)
            wealth -= amount
    return wealth / shares


@pytest.mark.parametrize("seed", [1, 2])
def test_the_gross_level_never_moves(build, seed):
    rng, market = Random(seed), with_index(target_count=9999)
    market.security("steady", dict.fromkeys(DAYS, 100))
    for number, (kinds, (offsets, pause)) in enumerate(product(product(KINDS, KINDS), TIMINGS)):
        first, second = (FRIDAY + timedelta(offset) for offset in offsets)
        if first == second and kinds[0] == kinds[1] and kinds[0] != "spin_off":
            continue
        security, prices = f"S{number}", {date.min: rng.uniform(20, 200)}
        for day, own in [(first, kinds)] if first == second else [(first, kinds[:1]), (second, kinds[1:])]:
            prices[day] = add_events(market, rng, security, day, own, prices[max(prices)])
        trading = [day for day in DAYS if not FRIDAY <= day < FRIDAY + timedelta(pause)]
        market.security(security, {day: prices[max(since for since in prices if since <= day)] for day in trading})
    built = build(market, "index_levels")
    for index in ("mine", "parent"):
        levels = levels_of(built, index, "gross")
        assert levels == pytest.approx(dict.fromkeys(levels, 1000), rel=1e-10)


def test_the_worked_example_of_mscis_calculation_book(build):
    """The figures are those of MSCI's Index Calculation Methodology, February 2025, page 9."""
    days, market = DAYS[:4], Market()
    for security, shares, floating, currency, closes, rates in [
        ("A", 150_000, 0.75, "AUD", [154, 152.6, 160, 165], [1.49, 1.50, 1.51, 1.50]),
        ("B", 26_000, 1, "CHF", [105, 98.4, 95, 102], [1.14, 1.15, 1.16, 1.17]),
        ("C", 290_000, 0.6, "JPY", [1603.5, 1592.6, 1450, 1545], [125.5, 125, 124.5, 124.45]),
        ("D", 360_000, 0.85, "NZD", [265.3, 268, 265, 266], [1.50, 1.50, 1.51, 1.50]),
    ]:
        market.security(security, dict(zip(days, closes, strict=True)), shares=None, currency=currency)
        market.add("shares", security_id=security, date=days[0], shares=shares, float_factor=floating)
        for day, spot in zip(days, rates, strict=True):
            market.add("fx_rates", date=day, currency=currency, spot=spot)
    market.add("shares", security_id="C", date=days[2], shares=580_000, float_factor=0.6)
    market.add("corporate_events", security_id="C", date=days[2], event_type="rights_issue", ratio=1, price=1300)
    built = build(market, "index_levels")
    for currency, expected in {"USD": [100.273, 99.462, 101.430], "LOCAL": [100.397, 100.221, 101.614]}.items():
        levels = [level / 10 for level in levels_of(built, "parent", currency=currency).values()]
        assert levels == pytest.approx([100, *expected], abs=0.0005)
