"""A run with `since` against the whole run, on random markets that are locked up to random days.

INDEXBOOK_SEEDS=100:150 tries other markets.
"""

import os
from datetime import timedelta
from random import Random
from types import SimpleNamespace

import pytest

from indexbook.live.locking import NEW_ROWS
from indexbook.project import PROJECT_DIR, read_yaml
from support.long_market import DAYS, long_market

SEEDS = range(*map(int, os.environ.get("INDEXBOOK_SEEDS", "0:1").split(":")))
KEYS = {
    model["name"]: test["indexbook.well_formed"]["arguments"]["key"]
    for file in (PROJECT_DIR / "models" / "marts").rglob("*.yml")
    for model in read_yaml(file).get("models", ())
    for test in model.get("data_tests", ())
    if "indexbook.well_formed" in test
}
# Findings and repairs are numbered, and are for the years that are checked.
OF_THE_DATA = {"data_quality_findings", "data_quality_occurrences", "data_corrections"}
# Where a figure may be blank, since it cannot be known without the earlier holdings.
UNKNOWN = dict.fromkeys(("annual_turnover", "annual_total_turnover", "annual_cost"), "true")
UNKNOWN["sharpe_ratio"] = "ours.currency = 'LOCAL'"
# These judge a figure by the security's others, and have fewer of them to go by.
BY_OWN_PAST = ["dividend_unit_flip", "dividend_far_from_drop", "market_value_far_from_accounts", "possible_split"]


def lock(built, folder, rng):
    """Each series up to a day of its own. The levels are not quite the computed ones, and one has a gap."""
    db, last = built.db, rng.choice(DAYS[-260:])
    series = [index_id for (index_id,) in db.execute("select index_id from indexes order by 1").fetchall()]
    ends = [rng.choice([last, last, last - timedelta(rng.randrange(200))]) for _ in series]
    db.execute("create temp table ends as select unnest(?) as index_id, unnest(?) as last", [series, ends])
    for name in NEW_ROWS:
        db.execute(f"create temp view {name} as from raw.{name}")
    off_cycle, gap = rng.choice(DAYS[-400:-200]), (rng.choice(series), rng.choice(DAYS[-300:]))
    queries = {
        "official_parent_selections": f"from ({{}}) where review_date <= '{last}'",
        "official_constituents": f"""
            select * replace (if(index_id = 'broad', null, index_shares) as index_shares)
            from ({{}}) where review_date <= '{last}'
            union all
            select index_id, date, security_id, weight, weight, null, null from index_holdings
            where index_id = 'late' and date = '{off_cycle}'
                and date not in (select review_date from reviews where index_id = 'late')""",
        "official_levels": f"""
            select * exclude (last) replace (level * (1 + hash(index_id, date, return_type) % 100 / 1e4) as level)
            from ({{}}) join ends using (index_id)
            where date <= last and index_id <> 'of_mix' and (index_id, date) <> ('{gap[0]}', date '{gap[1]}')""",
    }
    for name, query in queries.items():
        db.execute(f"copy ({query.format(NEW_ROWS[name])}) to '{folder / name}.parquet'")
    return last


@pytest.fixture(scope="module", params=SEEDS)
def case(request, engine, tmp_path_factory):
    rng, folder = Random(request.param), tmp_path_factory.mktemp("since")
    data = long_market(request.param).write(folder / "data")
    marts = ("index_levels", "index_holdings", "reviews", "review_constituents", "parent_reviews")
    with (backtest := engine().build(data, folder / "backtest", *marts)).db:
        since = lock(backtest, data, rng) + timedelta(rng.randrange(-120, 120))
    engine().build(data, folder / "whole").db.close()
    with (built := engine(since=str(since)).build(data, folder / "since")).db as db:
        db.execute(f"attach '{folder / 'whole' / 'warehouse.duckdb'}' as whole (read_only)")
        yield SimpleNamespace(built=built, since=since)


def types_of(case, mart):
    return {name: kind for name, kind, *_ in case.built.db.execute(f"describe marts.{mart}").fetchall()}


def joined(mart, how):
    same_key = " and ".join(f'ours."{name}" is not distinct from theirs."{name}"' for name in KEYS[mart])
    return f"whole.marts.{mart} as theirs {how} join warehouse.marts.{mart} as ours on {same_key}"


def differs(name, kind):
    ours, theirs = f'ours."{name}"', f'theirs."{name}"'
    if kind != "DOUBLE":
        return f"{ours} is distinct from {theirs}"
    is_near = f"abs({ours} - {theirs}) <= 1e-10 * greatest(abs({theirs}), 1)"
    return f"not coalesce({is_near}, {ours} is null and ({theirs} is null or {UNKNOWN.get(name, 'false')}))"


def test_every_row_of_every_mart_is_the_whole_runs(case):
    wrong = {}
    for mart in KEYS.keys() - OF_THE_DATA:
        columns = {name: kind for name, kind in types_of(case, mart).items() if name != "built_from"}
        tests = {name: differs(name, kind) for name, kind in columns.items()}
        # A breach that is open at the start is dated from there.
        kept = "not exists (from indexes where index_id = ours.index_id and built_from = ours.first_date)"
        names = ", ".join(f"if({test}, '{name}', null)" for name, test in tests.items())
        if rows := case.built.rows(f"""
            select concat_ws(' ', {names}) as columns, ours, theirs from {joined(mart, "right")}
            where columns <> '' and {kept if mart == "limit_breaches" else "true"} limit 2"""):
            wrong[mart] = rows
    assert not wrong


def test_nothing_is_missing_from_the_start_on(case):
    missing = {}
    for mart in KEYS.keys() - OF_THE_DATA:
        columns = types_of(case, mart)
        owner = next((name for name in ("index_id", "parent_id") if name in columns), None)
        day = next((name for name in ("review_date", "date", "paf_date", "first_date") if name in columns), None)
        start = f"(select built_from from indexes where index_id = theirs.{owner})"
        is_due = f"coalesce(theirs.{day} >= {start}, true)" if owner and day else "true"
        is_due = {
            "index_levels": "true",
            "index_risk_history": "true",
            "security_contributions": f"theirs.start_date >= {start}",
            "signal_summary": f"{start} is null",
            "index_attribution": f"theirs.month_end > {start} + 35",
            # Exposures to factors wait for a review that has scores.
            "index_exposures": f"{is_due} and theirs.dimension <> 'factor' or theirs.date > {start} + 190",
            "price_adjustments": "theirs.date >= (select min(built_from) from indexes)",
            "tender_offer_outcomes": "theirs.ex_date >= (select max(built_from) from indexes)",
        }.get(mart, is_due)
        if rows := case.built.rows(f"select theirs from {joined(mart, 'anti')} where {is_due} limit 2"):
            missing[mart] = rows
    assert not missing


def test_the_locked_past_is_left_out(case):
    built = case.built
    starts = built.mapping("select index_id, built_from from indexes where method <> 'derived'")
    assert all(case.since - timedelta(900) < start <= case.since for start in starts.values())
    first_reviews = built.mapping("""
        select index_id, min(review_date) from reviews group by 1
        union all select parent_id, min(review_date) from parent_reviews group by 1""")
    assert first_reviews == {index_id: starts[index_id] for index_id in first_reviews}
    assert not built.rows("from index_holdings join indexes using (index_id) where date < built_from")
    assert built.value("select count(*) from int_history_starts where closes_from > ?", DAYS[150]) > 10
    assert built.value("select count(*) from min_vol_reviews where solver_status = 'solved'")


def test_no_rule_check_or_finding_raises_a_false_alarm(case):
    assert case.built.broken_rules() == set()
    query = """
        select "check", message from data_quality_occurrences as ours
        anti join whole.marts.data_quality_occurrences as theirs
            on ours."check" = theirs."check" and ours.security_id is not distinct from theirs.security_id
        where not starts_with("check", 'history_') and not list_contains(?, "check")"""
    assert not case.built.rows(query, BY_OWN_PAST)
