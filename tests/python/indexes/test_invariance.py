"""What must not change a result: later data, row order, threads, and the share basis of the input."""

from datetime import date
from math import prod
from random import Random

import pytest

from support.comparing import assert_same, keyed
from support.market import Market, business_days
from support.plain_market import DAY, weekday
from support.random_market import DAYS, REVIEWS, random_market

REVIEW_KEYS = {
    "reviews": "index_id, review_date",
    "descriptor_scores": "index_id, review_date, security_id, descriptor",
    "factor_scores": "index_id, review_date, security_id",
    "review_constituents": "index_id, review_date, security_id",
    "review_changes": "index_id, review_date, security_id",
}
LEVEL_KEYS = {"index_levels": "index_id, date, return_type, currency"}
DAILY_KEYS = LEVEL_KEYS | {
    "index_holdings": "index_id, date, security_id",
    "index_events": "index_id, date, security_id, cause, related_security_id",
    "price_adjustments": "security_id, date, event_type",
}


def assert_same_marts(one, other, keys, tolerance=1e-12, until=date.max):
    for mart, key in keys.items():
        day = "review_date" if mart in REVIEW_KEYS else "date"
        query = f"select {key}, * exclude ({key}) from {mart} where {day} <= ?"
        assert_same(*(keyed(built, query, key.count(",") + 1, until) for built in (one, other)), tolerance)


def as_known_on(market, day):
    known = Market()
    for table, rows in market.tables.items():
        for row in rows:
            dated = [
                row[name] for name in ("date", "ex_date", "available_date", "start_date", "valid_from") if name in row
            ]
            if all(each <= day for each in dated):
                unknown = [name for name in ("end_date", "results_date") if row.get(name, day) > day]
                known.add(table, **{name: value for name, value in row.items() if name not in unknown})
    return known


def test_later_data_never_changes_a_final_review_or_a_level(build):
    review = REVIEWS[1]
    # Its rights go ex during a suspension, so their factor rests on a close from after the review.
    closes = dict.fromkeys(business_days(DAYS[0], "2021-09-01") + business_days("2022-01-10", DAYS[-1]), 50)
    market = random_market(3).security("HALTED", closes, parent=None, shares=None)
    market.add("shares", security_id="HALTED", date=DAYS[0], shares=1000)
    market.add("parent_constituents", parent_id="world", security_id="HALTED", start_date=DAYS[0])
    halted, day = {"security_id": "HALTED"}, date(2021, 10, 1)
    market.add("corporate_events", **halted, date=date(2021, 9, 15), event_type="rights_issue", ratio=1, price=25)
    market.add("estimates", **halted, date=day, forward_eps=4)
    market.add("dividends", **halted, ex_date=day, amount=1)
    market.add("fundamentals", **halted, period_end=date(2021, 6, 30), available_date=day, eps=3)

    marts = REVIEW_KEYS | DAILY_KEYS
    then, now = build(as_known_on(market, review), *marts), build(market, *marts)

    assert then.value("select max(review_date) from reviews where status = 'final'") == review
    assert_same_marts(then, now, marts, until=review)


def test_row_order_and_thread_count_change_nothing(build, random_build):
    market, marts = random_market(0), REVIEW_KEYS | DAILY_KEYS
    for rows in market.tables.values():
        Random(0).shuffle(rows)
    assert_same_marts(build(market, *marts, threads=4), random_build(0), marts)


def with_splits(market, rng):
    """The same market as it would be written had every security split a few times."""
    splits = {}
    for security in sorted({row["security_id"] for row in market.tables["securities"]}):
        paid = [row["ex_date"] for row in market.tables["dividends"] if row["security_id"] == security]
        days = {rng.choice(REVIEWS), rng.choice(paid), *(DAYS[0] + DAY * rng.randrange(775) for _ in range(3))}
        splits[security] = {day: rng.choice([2, 3, 1.1, 0.2]) for day in sorted(days)}
        for day, ratio in splits[security].items():
            market.add("corporate_events", security_id=security, date=day, event_type="split", ratio=ratio)

    def rewrite(table, columns, basis_day, power=-1):
        for row in market.tables[table]:
            done = [ratio for day, ratio in splits[row["security_id"]].items() if weekday(day) <= basis_day(row)]
            row.update({column: row[column] * prod(done) ** power for column in columns})

    rewrite("prices", ["close"], lambda row: weekday(row["date"]))
    rewrite("shares", ["shares"], lambda row: weekday(row["date"]), power=1)
    rewrite("estimates", ["forward_eps"], lambda row: weekday(row["date"]))
    rewrite("dividends", ["amount"], lambda row: weekday(row["ex_date"]) - DAY)
    rewrite("fundamentals", ["eps", "book_value_per_share"], lambda row: row["available_date"])
    return market


@pytest.mark.parametrize("seed", [7])
def test_one_price_path_gives_the_same_results_with_and_without_splits(build, seed):
    marts = REVIEW_KEYS | LEVEL_KEYS
    plain = build(random_market(seed, events=False), *marts)
    split = build(with_splits(random_market(seed, events=False), Random(seed)), *marts, "price_adjustments")

    assert split.value("select count(*) from price_adjustments where event_type = 'split'") > 100
    assert plain.value("select count(distinct descriptor) from descriptor_scores where value is not null") == 11
    for built in (split, plain):
        built.db.execute("update review_changes set price = price * index_shares, index_shares = 0")
    assert_same_marts(split, plain, marts, tolerance=1e-9)
