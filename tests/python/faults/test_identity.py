"""A new id, or a new unit for the closes, changes no result."""

from datetime import date
from random import Random

import pytest

from support.plain_market import DAY
from support.random_market import DAYS, random_market

DATED = {"prices": "date", "shares": "date", "dividends": "ex_date", "estimates": "date", "tender_offers": "ex_date"}
DATED |= {"fundamentals": "available_date", "corporate_events": "date"}
LEVELS = "select index_id, return_type, currency, date, level from index_levels"
WEIGHTS = "select index_id, review_date, left(security_id, 3), weight from review_constituents"


def stayers(market, rng):
    gone = {
        row["security_id"] for row in market.tables["corporate_events"] if row["event_type"] in ("merger", "delisting")
    }
    return rng.sample(sorted({row["security_id"] for row in market.tables["securities"]} - gone), 10)


def test_a_change_of_id_carries_holdings_buffers_and_history_on(build, random_build):
    market, rng = random_market(0), Random(0)
    for old in stayers(market, rng):
        new, day = f"{old}new", rng.choice(DAYS[100:])
        for table, column in DATED.items():
            for row in market.tables[table]:
                for key in ("security_id", "related_security_id"):
                    if row.get(key) == old and row[column] > day:
                        row[key] = new
        market.tables["securities"] += [
            row | {"security_id": new} for row in market.tables["securities"] if row["security_id"] == old
        ]
        for row in market.tables["parent_constituents"]:
            if row["security_id"] == old and row["start_date"] > day:
                row["security_id"] = new
        market.add("corporate_events", security_id=old, date=day, event_type="id_change", related_security_id=new)
    built = build(market)
    for query in (LEVELS, WEIGHTS):
        assert built.mapping(query) == pytest.approx(random_build(0).mapping(query), rel=1e-9)
    assert built.rows("from review_constituents where security_id like '%new'")
    assert not built.broken_rules()


def test_a_listing_that_moves_from_pounds_to_pence_changes_nothing(build):
    plain, moved = (random_market(3, events=False) for _ in range(2))
    day = date(2021, 9, 15)
    for row in [row for row in moved.tables["securities"] if row["currency"] == "GBP"]:
        security = row["security_id"]
        if row.get("valid_from", date.min) > day:
            row["currency"] = "GBX"
        elif row is max(
            (
                own
                for own in moved.tables["securities"]
                if own["security_id"] == security and own.get("valid_from", date.min) < day + DAY
            ),
            key=lambda own: own.get("valid_from", date.min),
        ):
            moved.add("securities", **row | {"currency": "GBX", "valid_from": day})
            for table, column in {"prices": "close", "dividends": "amount", "estimates": "forward_eps"}.items():
                for own in moved.tables[table]:
                    if own["security_id"] == security and own[DATED[table]] >= day:
                        own[column] *= 100
            for own in moved.tables["fundamentals"]:
                if own["security_id"] == security:
                    own["currency"] = "GBP"
    before, after = build(plain, "index_levels", "review_constituents"), build(moved)
    assert after.value("select count(*) from security_currencies") > after.value("select count(*) from securities")
    for query in (LEVELS, WEIGHTS):
        assert after.mapping(query) == pytest.approx(before.mapping(query), rel=1e-9)
    assert not after.broken_rules()
