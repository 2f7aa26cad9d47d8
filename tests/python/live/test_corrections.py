"""After a lock, past closes are corrected and prices rebased. Index shares stay, or the run says that they moved.

INDEXBOOK_SEEDS=100:120 tries other markets.
"""

import csv
import os
from collections import defaultdict
from datetime import date
from math import isclose
from random import Random

import pytest

from indexbook.results.release import open_release
from support.commands import command
from support.comparing import assert_same, keyed
from support.random_market import DAYS, REVIEWS, random_market

SEEDS = range(*map(int, os.environ.get("INDEXBOOK_SEEDS", "0:1").split(":")))
EXITS = ("merger", "delisting")
LOCKED = {"capped", "broad", "late", "calm", "basket"}
UNLOCKED = "('whole', 'half', 'half_hedged')"
LEVELS = f"select index_id, date, return_type, currency, level from index_levels where index_id not in {UNLOCKED}"
# Neither the prices of the review day nor a share basis matter to what the next review starts from.
NEXT_START = """
    select index_id, security_id, current_weight, weight_before
    from review_constituents join review_changes using (index_id, review_date, security_id)
    where review_date > '2022-11-15' and index_id <> 'whole'"""


def market_of(seed):
    """Beside the hedged factor indexes it has minimum volatility, a given index and one that publishes less."""
    market = random_market(seed)
    first = date(2021, 1, 1)
    market.add("index_definitions", index_id="calm", parent_id="world", method="min_vol", first_review_date=first)
    market.add("min_vol_constraints", index_id="calm", max_weight=0.2, max_parent_multiple=1000, min_weight=0.005)
    market.add("index_definitions", index_id="basket", method="given")
    traded = {row["security_id"] for row in market.tables["prices"] if row["date"] == DAYS[0]}
    traded -= {row["security_id"] for row in market.tables["corporate_events"] if row["event_type"] in EXITS}
    for security in sorted(traded)[:4]:
        market.add(
            "official_constituents", index_id="basket", review_date=REVIEWS[0], security_id=security, weight=0.25
        )
    next(row for row in market.tables["index_definitions"] if row["index_id"] == "broad")["detail"] = "latest"
    return market.security("PLAIN", dict.fromkeys(DAYS, 80.0) | dict.fromkeys(DAYS[::3], 81.0), parent="world")


class Desk:
    def __init__(self, folder, seed):
        self.data, self.out, self.market = folder / "data", folder / "out", market_of(seed)
        self.market.write(self.data)
        self.runs = 0

    def run(self):
        command("run", self.data, "--out", self.out)
        self.runs += 1

    def read(self, query, key_length, back=0):
        with open_release(self.out / "releases" / f"{self.runs - back:06}") as release:
            return keyed(release, query, key_length)

    def scale(self, table, column, factor, is_meant):
        for row in filter(is_meant, self.market.tables[table]):
            row[column] *= factor
        self.market.write(self.data, table)

    def rebase_locked_shares(self, security, factor):
        with (path := self.data / "official_constituents.csv").open(encoding="utf-8-sig") as file:
            rows = list(csv.DictReader(file))
        for row in (row for row in rows if row["security_id"] == security and row["index_shares"]):
            row.update(index_shares=float(row["index_shares"]) * factor, close=float(row["close"]) / factor)
        self.market.tables["official_constituents"] = rows
        self.market.write(path.parent, path.stem)

    def moved_shares(self):
        """By index, the securities whose daily shares differ from the run before, each with the first such day."""
        query = "select index_id, date, security_id, index_shares from index_holdings"
        old, new, moved = self.read(query, 3, back=1), self.read(query, 3), defaultdict(dict)
        for key in sorted(old.keys() | new.keys()):
            if not isclose(old.get(key, [0])[0], new.get(key, [0])[0], rel_tol=1e-9):
                moved[key[0]].setdefault(key[2], key[1])
        return moved

    def assert_moves_are_reported(self):
        reported = self.read("select index_id, date, securities from restatements where kind = 'holdings'", 1)
        reported = {key[0]: (day, set(securities.split(", "))) for key, (day, securities) in reported.items()}
        moved = self.moved_shares()
        for index_id in moved.keys() | reported.keys():
            day, securities = reported[index_id]
            if index_id == "broad":
                # Its daily holdings start at the last review, and its restatements do not.
                assert all(since >= day and security in securities for security, since in moved[index_id].items())
            else:
                assert (day, securities) == (min(moved[index_id].values()), moved[index_id].keys())
        return reported


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_index_shares_never_move_or_the_run_reports_it(tmp_path, seed):
    desk, rng = Desk(tmp_path, seed), Random(seed)
    desk.run()
    locked = [*LOCKED, "world", "capped_hedged", "broad_hedged"]
    command("lock", desk.data, "--out", desk.out, "--add-shares", *(f"--index={index_id}" for index_id in locked))
    rights = desk.read("select security_id, date from price_adjustments where event_type = 'rights_issue'", 2)

    # A rights issue's factor rests on the close at which it takes effect. No other close can move locked shares.
    def is_harmless(row):
        near = any(row["security_id"] == security and 0 <= (day - row["date"]).days <= 1 for security, day in rights)
        return not near and row["date"] < DAYS[-20] and row["security_id"] != "PLAIN"

    for row in desk.market.tables["prices"]:
        if rng.random() < (0.5 if row["date"] in REVIEWS else 0.02) and is_harmless(row):
            row["close"] *= rng.uniform(0.85, 1.15)
    desk.market.write(desk.data, "prices")
    desk.scale("fx_rates", "spot", 1.03, lambda row: row["currency"] == "EUR" and row["date"] in REVIEWS)
    desk.run()
    assert desk.assert_moves_are_reported().keys() == {"whole"}
    assert not desk.read(f"select distinct index_id, kind from restatements where index_id not in {UNLOCKED}", 2)
    assert desk.read("""select 1 from data_quality_findings where "check" = 'locked_close_changed' limit 1""", 1)
    before, after = desk.read(NEXT_START, 2, back=1), desk.read(NEXT_START, 2)
    assert_same(*({key: start[key] for key in before.keys() & after.keys()} for start in (after, before)))

    # PLAIN splits 4 for 1 in a vendor's adjusted history, and closes on which rights issues rest are corrected.
    desk.scale("prices", "close", 0.25, lambda row: row["security_id"] == "PLAIN")
    desk.scale("shares", "shares", 4, lambda row: row["security_id"] == "PLAIN")
    desk.scale("prices", "close", 1.03, lambda row: (row["security_id"], row["date"]) in rights)
    assert "multiply index_shares by 4 " in command("run", desk.data, "--out", desk.out, expect=2)
    desk.rebase_locked_shares("PLAIN", 4)
    desk.run()
    reported = desk.assert_moves_are_reported()
    assert set().union(*(reported[index_id][1] for index_id in LOCKED & reported.keys())) > {"PLAIN"}
    assert_same(desk.read(LEVELS, 4), desk.read(LEVELS, 4, back=2), 1e-12)
