"""Faults planted at random in the demo market are named, and real markets get the warnings that they should."""

import csv
import shutil
from collections import Counter
from random import Random

import duckdb
import pytest

from support.commands import SHARED
from support.small_markets import unplaced

WARNED = "select distinct security_id, true from data_quality_findings where severity = 'warning'"
EACH = 2
TABLES = ("prices", "shares", "fundamentals", "dividends", "corporate_events", "parent_constituents")
EVENT = "insert into corporate_events by name select $id as security_id, {}"
CLOSE = "(select arg_max(close, date) from prices where security_id = $id and date < $day)"
PERIOD = """security_id = $id and period_end = (
    select max(period_end) from fundamentals where security_id = $id and available_date <= $day)"""
DIVIDEND = """security_id = $id and ex_date = (
    select arg_min(ex_date, abs(ex_date - $day)) from dividends where security_id = $id and kind = 'regular')"""
COUNT = """insert into shares by name select * replace ($day as date, shares * {} as shares) from shares
    where security_id = $id and date < $day order by date desc limit 1"""
FAULTS = {
    "missed split": "update prices set close = close / 2 where security_id = $id and date >= $day",
    "missed 3-for-2": "update prices set close = close / 1.5 where security_id = $id and date >= $day",
    "pence": "update prices set close = close * 100 where security_id = $id and date = $day",
    "frozen": "update prices set close = " + CLOSE + " where security_id = $id and date between $day and $day + 60",
    "a day early": "update prices set date = date - 1 where security_id = $id and $day is not null",
    "adjusted prices": EVENT.format("$day as date, 'split' as event_type, 2 as ratio"),
    "count in thousands": COUNT.format(0.001),
    "count on another basis": COUNT.format(4),
    "all counts in thousands": "update shares set shares = shares / 1000 where security_id = $id and $day is not null",
    "assets in thousands": f"update fundamentals set total_assets = total_assets / 1000 where {PERIOD}",
    "equity in cents": f"update fundamentals set book_equity = book_equity * 100 where {PERIOD}",
    "earnings in cents": f"update fundamentals set eps = eps * 100 where {PERIOD}",
    "book value": f"update fundamentals set book_value_per_share = book_value_per_share * 4 where {PERIOD}",
    "all totals in millions": """update fundamentals set total_assets = total_assets / 1e6,
        book_equity = book_equity / 1e6, preferred_equity = 0, operating_cash_flow = operating_cash_flow / 1e6,
        long_term_debt = long_term_debt / 1e6, total_debt = total_debt / 1e6
        where security_id = $id and $day is not null""",
    "dividend in cents": f"update dividends set amount = amount * 100 where {DIVIDEND}",
    "dividend twice": f"""insert into dividends select security_id, ex_date + 7, amount, kind
        from dividends where {DIVIDEND}""",
    "rights that never were": EVENT.format(
        f"$day as date, 'rights_issue' as event_type, 1 as ratio, {CLOSE} / 2 as price"
    ),
    "rights in cents": EVENT.format(f"$day as date, 'rights_issue' as event_type, 0.2 as ratio, {CLOSE} * 80 as price"),
    "stock dividend twice": EVENT.format("unnest([$day, $day + 14]) as date, 'split' as event_type, 1.02 as ratio"),
    "special that never was": f"insert into dividends values ($id, $day, {CLOSE} * 0.3, 'special')",
    "merger price in cents": EVENT.format(f"$day as date, 'merger' as event_type, {CLOSE} * 100 as price"),
    "id used again": EVENT.format("$day as date, 'delisting' as event_type"),
}


def plant(data, rng):
    """Each fault in a few members that have dividends, few events, and a close on nearly every day."""
    db = duckdb.connect()
    for table in TABLES:
        (file,) = data.glob(f"{table}.*")
        db.execute(f"create table {table} as from '{file}'")
        file.unlink()
    sound = db.sql("""
        select security_id, list(date order by date)[300:-100] from prices
        where security_id in (select security_id from dividends where kind = 'regular' group by 1 having count(*) > 3)
            and security_id in (select security_id from parent_constituents where end_date is null)
            and security_id not in (
                select security_id from corporate_events where event_type in ('merger', 'delisting'))
            and isodow(date) <= 5
        group by 1 having count(*) > 900 order by 1""").fetchall()
    planted = {}
    for (security, days), fault in zip(rng.sample(sound, EACH * len(FAULTS)), [*FAULTS] * EACH, strict=True):
        given = {"id": security, "day": rng.choice(days)}
        db.execute(FAULTS[fault], given)
        if fault == "id used again":
            db.execute("insert into parent_constituents select 'eafe', $id, $day + 60, null", given)
        planted[security] = fault
    for table in TABLES:
        db.table(table).write_parquet(str(data / f"{table}.parquet"))
    return planted


def test_nine_in_ten_planted_faults_are_named(demo, build, tmp_path):
    data = shutil.copytree(demo / "data", tmp_path / "data")
    planted = plant(data, Random(1))
    built = build(data, "data_quality_findings")
    text = built.value("select string_agg(message) from data_quality_findings where severity = 'warning'")
    missed = Counter(fault for security, fault in planted.items() if security not in text)
    assert missed.total() <= len(planted) / 10, missed
    assert max(missed.values(), default=0) < EACH, missed
    assert not unplaced(built)


def test_the_clean_demo_has_no_warning_about_a_security(demo):
    findings = demo / "out" / "current" / "data_quality_findings.parquet"
    query = f"select message from '{findings}' where severity = 'warning' and \"table\" in {(*TABLES, 'fx_rates')}"
    assert duckdb.sql(query).fetchall() == []


@pytest.mark.reference
def test_wrong_share_counts_in_a_real_market_are_named_largest_first(build):
    case = SHARED / "cases" / "us_2025_as_found"
    built = build(case / "input", "data_quality_findings", threads=2)
    with (case / "suspects.csv").open() as file:
        suspects = {row["security_id"] for row in csv.DictReader(file)}
    assert len(suspects & built.mapping(WARNED).keys()) >= 52
    assert not unplaced(built)
    assert built.rows("from data_quality_findings where finding <= 10 and security_id = 'NFLX'")
    assert built.value("select max(occurrences) from data_quality_findings where \"check\" = 'stale_price'") == 28


@pytest.mark.reference
def test_a_mostly_sound_real_market_gets_few_warnings(shared_case):
    findings = shared_case("us_large_cap") / "current" / "data_quality_findings.parquet"
    ((warned,),) = duckdb.sql(
        f"select count(distinct security_id) from '{findings}' where severity = 'warning'"
    ).fetchall()
    assert warned <= 65
