"""The next open and the coming events. INDEXBOOK_SEEDS=100:150 tries other markets."""

import csv
import os
import re
from datetime import date
from random import Random

import openpyxl
import pytest
from pytest import approx

from support.commands import command
from support.comparing import assert_same, keyed
from support.market import Market, business_days
from support.plain_market import DAY, shifted
from support.small_markets import REVIEW, with_index

SEEDS = range(*map(int, os.environ.get("INDEXBOOK_SEEDS", "0:2").split(":")))
SPOTS = {"EUR": 0.8, "GBP": 0.75, "JPY": 110}
UNITS = {"USD": 1, "GBX": 75} | SPOTS


def evening(seed):
    """A market whose prices end on a Friday or a Tuesday, and where most securities have events by the next open."""
    rng, market = Random(seed), Market()
    days = business_days(REVIEW, "2021-06-15" if seed % 2 else "2021-06-11")
    morning = shifted(days[-1], 1)
    for currency, spot in SPOTS.items():
        for day in days:
            market.add("fx_rates", date=day, currency=currency, spot=spot * rng.uniform(0.98, 1.02))

    def listed(security, closes, **terms):
        market.security(security, closes, currency=(unit := rng.choice(list(UNITS))), **terms)
        return UNITS[unit]

    def event(security, day, kind, **terms):
        market.add("corporate_events", security_id=security, date=day, event_type=kind, **terms)

    def spin_off(security, day):
        child, trades = f"{security} child {day}", rng.random() < 0.5
        # A child that trades may be held already, and may split. A new one has the event's price.
        unit = listed(child, {}, parent=rng.choice(["parent", None]))
        price = rng.uniform(2, 6) * unit
        if trades:
            for close in (days[0], days[-1]):
                market.add("prices", security_id=child, date=close, close=price)
            if rng.random() < 0.4:
                event(child, morning - DAY * rng.randrange((morning - days[-1]).days), "split", ratio=2)
        event(security, day, "spin_off", related_security_id=child, ratio=0.2, price=None if trades else price)

    for number in range(80):
        security, traded = f"S{number}", days[: rng.choice([None, None, -3])]
        unit = listed(security, {})
        for day in traded:
            market.add("prices", security_id=security, date=day, close=rng.uniform(80, 120) * unit)
        waiting = [traded[-1] + DAY * count for count in range(1, (morning - traded[-1]).days + 1)]
        has_had_rights = False
        for day in [*sorted(rng.sample(waiting, min(len(waiting), 3))), morning + DAY]:
            # The open leaves a cash dividend in the price, whereas a close values earlier rights with it added back.
            kinds = ["capital_repayment"] if has_had_rights else ["regular", "special", "capital_repayment"]
            for kind in (kind for kind in kinds if rng.random() < 0.3):
                paid_in = rng.choice([None, *UNITS])
                amount = rng.uniform(1, 8) * UNITS.get(paid_in, unit)
                market.add("dividends", security_id=security, ex_date=day, amount=amount, kind=kind, currency=paid_in)
            if rng.random() < 0.3:
                event(security, day, "split", ratio=rng.choice([1.5, 1.05, 0.5]))
            if rng.random() < 0.3:
                event(security, day, "rights_issue", ratio=0.4, price=rng.uniform(40, 120) * unit)
                has_had_rights = True
            if rng.random() < 0.2:
                spin_off(security, day)
        if number % 10 == 0:
            row = next(row for row in market.tables["securities"] if row["security_id"] == security)
            market.add("securities", **row | {"security_id": f"{security} renamed"})
            event(security, morning + DAY * (number % 20 == 0), "id_change", related_security_id=f"{security} renamed")
        if number < 20:
            market.add(
                "official_constituents", index_id="basket", review_date=REVIEW, security_id=security, weight=0.05
            )
    market.add("index_definitions", index_id="basket", method="given")
    with_index(market, "whole", target_count=999)
    return with_index(market, "narrow", target_count=30, issuer_cap=0.04, detail="latest"), morning


@pytest.mark.parametrize("seed", SEEDS)
def test_closes_at_the_theoretical_prices_give_the_holdings_of_the_open_and_no_return(build, seed):
    market, morning = evening(seed)
    holdings = "select index_id, security_id, date, index_shares, price, weight from"
    yesterday = build(market, "index_open_holdings", "index_coming_events", "index_holdings")
    assert not yesterday.rows(yesterday.rules["the_next_open_follows_from_the_last_close"])

    for security, price in yesterday.mapping("select security_id, price from index_open_holdings").items():
        market.add("prices", security_id=security, date=morning, close=price)
    today = build(market, "index_holdings", "index_levels")

    expected = keyed(today, f"{holdings} index_holdings where date = ?", 2, morning)
    assert_same(keyed(yesterday, f"{holdings} index_open_holdings", 2), expected)
    query = (
        "select index_id, daily_return from index_levels where date = ? and return_type = 'price' and currency = 'USD'"
    )
    returns = today.mapping(query, morning)
    assert [returns[index] for index in ("whole", "narrow", "basket")] == approx([0, 0, 0], abs=1e-12)


FRIDAY, MONDAY, LATER = "2021-06-11", "2021-06-14", "2021-06-18"


@pytest.fixture(scope="module")
def friday(once):
    """A run as of a Friday, on a folder that goes on. Five securities at USD 100 each weigh 20%."""

    def make(folder):
        market, days = Market(), business_days(REVIEW, LATER)
        market.add("fx_rates", date=REVIEW, currency="GBP", spot=0.5).add(
            "fx_rates", date=MONDAY, currency="GBP", spot=1
        )
        for security in "ABCD":
            market.security(security, dict.fromkeys(days, 100))
        market.security("PENCE", dict.fromkeys(days, 5000), currency="GBX", parent=None)
        market.add("parent_constituents", parent_id="parent", security_id="PENCE", start_date=REVIEW, end_date=LATER)
        market.security("CHILD", {MONDAY: 10}, parent=None).security("D2", {}, parent=None)
        for security, day, kind, terms in [
            ("A", "2021-06-12", "split", {"ratio": 2}),
            ("B", MONDAY, "spin_off", {"ratio": 1, "related_security_id": "CHILD"}),
            ("B", LATER, "merger", {"ratio": 0.5, "cash": 50, "related_security_id": "C"}),
            ("B", "2021-06-21", "split", {"ratio": 2}),
            ("D", MONDAY, "id_change", {"related_security_id": "D2"}),
        ]:
            market.add("corporate_events", security_id=security, date=day, event_type=kind, **terms)
        market.add("dividends", security_id="A", ex_date=FRIDAY, amount=1)
        market.add("dividends", security_id="A", ex_date=MONDAY, amount=1)
        market.add("dividends", security_id="PENCE", ex_date=MONDAY, amount=10, currency="USD", kind="special")
        market.add("dividends", security_id="C", ex_date=MONDAY, amount=1, currency="CHF", kind="capital_repayment")
        offer = {"offer_price": 120, "sought_fraction": 0.1, "results_date": "2021-06-25", "proration": 0.2}
        market.add("tender_offers", security_id="C", ex_date=LATER, **offer)
        market.add("index_exclusions", index_id="mine", security_id="A", start_date=LATER)
        for index_id, security in (("basket", "PENCE"), ("quiet", "QUIET")):
            market.add("index_definitions", index_id=index_id, method="given")
            market.add("official_constituents", index_id=index_id, review_date=REVIEW, security_id=security, weight=1)
        market.security("QUIET", dict.fromkeys(days, 100), parent=None)
        command("run", with_index(market).write(folder / "data"), "--as-of", "2021-06-13", "--out", folder / "out")

    return once("a friday evening", make) / "out"


def rows_of(file):
    with file.open(encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def test_the_export_has_the_open_and_all_that_is_announced(friday, tmp_path):
    printed = command("export", "mine", "--open", "--to", tmp_path / "open.csv", "--out", friday)
    assert f"6 holdings of mine at the open of {MONDAY}. Coming events: 6 on that day, and 4 later." in printed
    assert re.search("^.*B .* spins off a security that has no price yet", printed, re.MULTILINE)
    assert re.search("^.*C .* is in a currency that has no FX rate", printed, re.MULTILINE)

    held = {
        row["security_id"]: [float(row[name]) for name in ("index_shares", "price", "weight", "divisor")]
        for row in rows_of(tmp_path / "open.csv")
    }
    untouched = approx([1000, 100, 100 / 490, 490])
    assert held == dict.fromkeys(["B", "C", "D2"], untouched) | {
        "A": approx([2000, 50, 100 / 490, 490]),
        "PENCE": approx([1000, 4500, 90 / 490, 490]),
        "CHILD": approx([1000, 0, 0, 490]),
    }

    events = rows_of(tmp_path / "open_events.csv")
    terms = ("date", "security_id", "event_type", "related_security_id", "ratio", "price", "amount", "currency")
    assert [" ".join(row[name] for name in terms if row[name]) for row in events] == [
        f"{MONDAY} A split 2.0",
        f"{MONDAY} A dividend 1.0 USD",
        f"{MONDAY} B spin_off CHILD 1.0",
        f"{MONDAY} C capital_repayment 1.0 CHF",
        f"{MONDAY} D id_change D2",
        f"{MONDAY} PENCE special_dividend 10.0 USD",
        f"{LATER} A exclusion",
        f"{LATER} B merger C 0.5 50.0 USD",
        f"{LATER} C tender_offer 0.1 120.0 USD",
        f"{LATER} PENCE parent_deletion",
    ]
    assert [float(row["weight"]) for row in events] == approx([0.2] * 10)
    points = {row["security_id"]: float(row["index_points"]) for row in events if row["index_points"]}
    assert points == approx({"A": 4, "PENCE": 20})


def test_a_workbook_has_both_tables_and_a_given_index_has_no_parent_deletion(friday, tmp_path):
    command("export", "basket", "--open", "--to", tmp_path / "open.xlsx", "--out", friday)
    book = openpyxl.load_workbook(tmp_path / "open.xlsx")
    (held,), (event,) = (
        [dict(zip(head, row, strict=True)) for row in rows] for head, *rows in (s.values for s in book)
    )
    assert book.sheetnames == ["Open", "Coming events"]
    assert (held["date"].date(), held["price"], held["weight"]) == (date(2021, 6, 14), 4500, 1)
    assert (event["event_type"], event["index_points"]) == ("special_dividend", approx(100))


def test_with_nothing_announced_the_events_of_an_earlier_export_are_replaced_by_a_header(friday, tmp_path):
    for index_id in ("mine", "quiet"):
        command("export", index_id, "--open", "--to", tmp_path / "open.csv", "--out", friday)
    (header,) = (tmp_path / "open_events.csv").read_text(encoding="utf-8-sig").splitlines()
    assert header.startswith("index_id,date,security_id")


def test_a_parent_has_no_open(friday, tmp_path):
    refusal = command("export", "parent", "--open", "--to", tmp_path / "open.csv", "--out", friday, expect=2)
    assert "parent has no holdings" in refusal
