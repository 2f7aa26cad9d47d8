"""What a fund trades at a review, and the limits that it passes in between, against plain Python.

INDEXBOOK_SEEDS=100:150 tries other markets.
"""

import csv
import os
from collections import defaultdict
from datetime import date
from itertools import groupby, pairwise
from types import SimpleNamespace

import openpyxl
import pytest
from pytest import approx

from indexbook.results.describing import describe
from indexbook.results.exporting import export_reserve, export_review
from indexbook.results.release import Release
from support.comparing import assert_same, keyed
from support.plain_index import after_events, weights_of
from support.plain_market import PlainMarket, shifted
from support.random_market import DAYS, REVIEWS, random_market

# This market has every kind of exit on a review day, and bands that must widen.
EVENTFUL = 3
SEEDS = range(*map(int, os.environ.get("INDEXBOOK_SEEDS", f"{EVENTFUL}:{EVENTFUL + 1}").split(":")))
PRO_FORMA, OWN_DAY = date(2022, 11, 30), date(2022, 2, 15)
LARGE = {"issuer_cap": 0.13, "largest_issuer_cap": 0.2, "large_issuer_threshold": 0.09, "large_issuer_total": 0.4}
BANDED = {"issuer_cap": 0.12, "limit_step": 0.02, "limit_tolerance": 0.05}
# Each index's base, and its own settings.
WATCHED = {
    "strict": ("capped", {"issuer_cap": 0.15, "limit_tolerance": 0}),
    "locked": ("capped", {"issuer_cap": 0.15, "limit_tolerance": 0}),
    "large": ("broad", LARGE | {"limit_tolerance": 0.1111}),
    "banded": ("broad", BANDED),
    "official": ("banded", BANDED),
}
LIMITS = [
    {"level": "country", "band": 0.01},
    {"level": "sector", "min_weight": 0.2, "max_weight": 0.8},
    {"level": "sector", "group": 20, "max_weight": 0.55},
    {"level": "security", "min_weight": 0.01},
]


def watched_market(seed, plain_build):
    """A random market with limits to watch, official reviews, an exclusion and a deletion that is announced."""
    market = random_market(seed)
    for name, (base, settings) in WATCHED.items():
        market.add("index_definitions", index_id=name, based_on=base, **settings)
    market.add("index_definitions", index_id="brief", based_on="banded", detail="latest")
    market.add("index_definitions", index_id="lagged", based_on="banded", weights_lag_days=7)
    market.add("index_definitions", index_id="given", method="given", limit_tolerance=0)
    market.add("index_definitions", index_id="mended", based_on="strict")
    market.add("review_dates", index_id="mended", review_date=date(2022, 10, 31), kind="reweight")
    for row in LIMITS:
        market.add("index_limits", index_id="banded", **row)
    query = "select review_date, security_id, weight, uncapped_weight from review_constituents where index_id = ?"
    for row in plain_build.rows(f"{query} and review_date < ?", "capped", PRO_FORMA):
        market.add("official_constituents", index_id="locked", **row)
    # The second review lists all that the index held, so also what the parent deletes at that close.
    held = "select security_id from index_holdings where index_id = 'broad' and date = ? and price > 0"
    gone = {security for security, day in PlainMarket(market).exit_date.items() if day <= OWN_DAY}
    for day, source in ((REVIEWS[0], REVIEWS[0]), (REVIEWS[1], shifted(REVIEWS[1], -1)), (OWN_DAY, OWN_DAY)):
        listed = {row["security_id"] for row in plain_build.rows(held, source)} - (gone if day > REVIEWS[0] else set())
        for name in ("official", "given"):
            for security in sorted(listed):
                row = {"review_date": day, "security_id": security, "weight": 1 / len(listed)}
                market.add("official_constituents", index_id=name, **row)
    ever = f"{held} order by security_id"
    excluded = plain_build.rows(ever, REVIEWS[1])[0]["security_id"]
    market.add("index_exclusions", index_id="broad", security_id=excluded, start_date=REVIEWS[2])
    last = {row["security_id"] for row in plain_build.rows(ever, DAYS[-1])} - {excluded}
    rows = [row for row in market.tables["parent_constituents"] if row["parent_id"] == "world"]
    announced = next(row for row in rows if row["security_id"] in last and "end_date" not in row)
    announced["end_date"] = PRO_FORMA
    return market, announced["security_id"]


@pytest.fixture(scope="module", params=SEEDS)
def case(request, random_build, build_shared):
    market, announced = watched_market(request.param, random_build(request.param))
    built, holdings = build_shared(market), defaultdict(lambda: defaultdict(dict))
    for row in built.rows("from index_holdings order by date"):
        holdings[row["index_id"]][row["date"]][row["security_id"]] = row
    return SimpleNamespace(
        seed=request.param,
        built=built,
        market=PlainMarket(market),
        holdings=holdings,
        release=Release({"tables": {"reviews": 1}, "variables": {}}, built.db),
        announced=announced,
    )


def cells(case, index_id, day, name):
    return {security: row[name] for security, row in case.holdings[index_id].get(day, {}).items()}


def before_the_exits(case, index_id, day):
    """The shares that a fund has at a close if it has sold nothing that day, and the securities that it exchanged."""
    ended, held = {}, cells(case, index_id, shifted(day, -1), "index_shares")
    shares, log = after_events(case.market, held, day, set(), ended)
    exchanged = {target for _, cause, target in log if cause == "acquisition"}
    return shares | {security: count for security, count in ended.items() if security not in exchanged}, exchanged


def exported(case, review, file, size):
    printed = export_review(case.release, review, file, None, size)
    with file.open(encoding="utf-8-sig") as stream:
        return printed, {row["security_id"]: row for row in csv.DictReader(stream)}


def test_a_fund_that_makes_the_exported_trades_holds_the_index(case, tmp_path):
    reasons, size = set(), 1e13
    for review in case.built.rows("from reviews where total_turnover is not null and index_id <> 'brief'"):
        name, day = review["index_id"], min(review["review_date"], DAYS[-1])
        if review["status"] == "final":
            (shares, exchanged), goal = before_the_exits(case, name, day), cells(case, name, day, "weight")
        else:
            shares, exchanged = cells(case, name, day, "index_shares"), set()
            query = "select security_id, weight from review_constituents where index_id = ? and review_date = ?"
            goal = case.built.mapping(query, name, PRO_FORMA)
        value = sum(count * case.market.usd_price(security, day) for security, count in shares.items())
        fund = defaultdict(float, {security: count * size / value for security, count in shares.items()})

        printed, rows = exported(case, review, tmp_path / "trades.csv", size)
        assert rows.keys() == shares.keys() | goal.keys() | exchanged
        for security, row in rows.items():
            fund[security] += int(row["trade_shares"])
        worth = {security: count * case.market.usd_price(security, day) / size for security, count in fund.items()}
        assert worth == approx(dict.fromkeys(worth, 0) | goal, abs=1e-9)

        traded = sum(abs(float(row["trade_value"])) for row in rows.values()) / 2 / size
        assert review["total_turnover"] == approx(traded, abs=1e-9)
        for column in ("weight_before", "weight", "weight_before_exits"):
            assert sum(float(row[column]) for row in rows.values()) == approx(1)
        assert (f"It also has {review['exits']} exit" in printed) == (review["exits"] > 0)
        reasons |= {row["reason"] for row in rows.values() if row["change"] == "exit"}
    assert case.seed != EVENTFUL or reasons == {"parent_deletion", "exclusion", "merger", "share_merger", "delisting"}


def test_a_pro_forma_review_sells_what_is_announced_to_leave_the_parent(case, tmp_path):
    (review,) = case.built.rows("from reviews where index_id = 'broad' and status = 'pro_forma'")
    row = exported(case, review, tmp_path / "trades.csv", 1e9)[1][case.announced]
    assert (row["change"], row["reason"], row["side"], row["shares_after"]) == (
        "deletion",
        "not_in_parent",
        "sell",
        "0",
    )
    assert (review["exits"], review["total_turnover"]) == (0, approx(review["one_way_turnover"]))


def test_annual_total_turnover_counts_every_days_trades(case):
    query = "select index_id, annual_total_turnover from index_performance where period = 'inception'"
    actual = case.built.mapping(query)
    for name in ("capped", "whole", "official", "given"):
        days, total = list(case.holdings[name]), 0
        for _, day in pairwise(days):
            before = weights_of(case.market, before_the_exits(case, name, day)[0], day)
            after = cells(case, name, day, "weight")
            total += sum(abs(after.get(each, 0) - before.get(each, 0)) for each in before | after) / 2
        assert actual[name] == approx(total / ((days[-1] - days[0]).days / 365.25))
    assert (actual["capped_hedged"], actual["brief"]) == approx((actual["capped"], actual["banded"]))
    assert actual["world"] is None


def test_the_export_lists_the_reserve(case, tmp_path):
    (review,) = case.built.rows("from reviews where index_id = 'capped' and review_date = ?", REVIEWS[1])
    query = "select security_id, rank from factor_scores where index_id = 'capped' and review_date = ?"
    ranks = case.built.mapping(query, REVIEWS[1])
    expected = sorted(ranks.keys() - case.holdings["capped"][REVIEWS[1]].keys(), key=ranks.get)[:10]
    assert ", ".join(expected) in export_review(case.release, review, tmp_path / "review.xlsx", None)
    export_reserve(case.release, review, tmp_path / "reserve.xlsx", None)
    for name in ("review.xlsx", "reserve.xlsx"):
        assert [cell.value for cell in openpyxl.load_workbook(tmp_path / name)["Reserve"]["D"]][1:] == expected


def plain_limits(case, index_id, day, group_of):
    """A function that gives the lower and upper limit of a level and group, and the groups that the review selected."""
    settings, rows = WATCHED[index_id][1], LIMITS if index_id in ("banded", "official") else []
    query = "select security_id, buffered_weight from review_constituents where index_id = ? and review_date = ?"
    selected, parent = defaultdict(float), defaultdict(float)
    members = weights_of(case.market, case.market.members("world", day), day)
    for totals, weights in ((selected, case.built.mapping(query, index_id, day)), (parent, members)):
        for security, weight in weights.items():
            for group in group_of(security, day):
                totals[group] += weight
    issuers = sorted(group for group in selected if group[0] == "issuer")
    largest = max(issuers, key=lambda group: (round(selected[group], 10), parent[group]))
    query = "select coalesce(max(widening), 0) from int_limit_solutions where index_id = ? and review_date = ?"
    widening = case.built.value(query, index_id, day)

    def limits(group):
        own = [row for row in rows if row["level"] == group[0] and str(row.get("group", group[1])) == group[1]]
        row = own[-1] if own else {}
        lower, upper = row.get("min_weight", 0) * (group in selected), row.get("max_weight", 1)
        if "band" in row and group in selected:
            centre = parent[group] / sum(parent[other] for other in selected if other[0] == group[0])
            lower, upper = centre - row["band"] - widening, centre + row["band"] + widening
        if group[0] == "issuer":
            upper = settings.get("largest_issuer_cap" if group == largest else "", settings["issuer_cap"])
        return lower, settings["large_issuer_total"] if group[0] == "large_issuers" else upper

    return limits, selected


def plain_breaches(case, index_id):
    def group_of(security, day):
        traits = case.market.traits(security, day)
        named = {"issuer": traits["issuer_id"], "country": traits["country"], "sector": str(traits["gics_sector"])}
        return [*named.items(), ("security", security)]

    settings, breached = WATCHED[index_id][1], defaultdict(dict)
    tolerance, days = settings["limit_tolerance"], list(case.holdings[index_id])
    reviews = {row["review_date"] for row in case.built.rows("from reviews where index_id = ?", index_id)}
    for day in days:
        if day in reviews:
            limits, selected = plain_limits(case, index_id, day, group_of)
            groups = {security: group_of(security, day) for security in case.market.members("world", day)}
        weights = defaultdict(float, {group: 0 for group in selected if group[0] in ("country", "sector")})
        for security, weight in cells(case, index_id, day, "weight").items():
            for group in groups.setdefault(security, group_of(security, day)):
                weights[group] += weight
        if "large_issuer_total" in settings:
            above = settings["large_issuer_threshold"] * (1 + tolerance) + 1e-9
            weights["large_issuers", "All"] = sum(w for (at, _), w in weights.items() if at == "issuer" and w > above)
        for group, weight in weights.items():
            lower, upper = limits(group)
            if weight > upper * (1 + tolerance) + 1e-9:
                breached[group, 1][day] = weight, upper
            elif weight < lower * (1 - tolerance) - 1e-9:
                breached[group, -1][day] = weight, lower
    for (group, sign), found in breached.items():
        for is_breach, run in groupby(days, found.__contains__):
            if is_breach:
                run = list(run)
                worst = max((found[day] for day in run), key=lambda pair: round(sign * pair[0], 10))
                yield (index_id, *group, run[0]), (run[-1], *worst, run[-1] == DAYS[-1])


BREACHES = """select index_id, level, "group", first_date, last_date, worst_weight, "limit", is_open
    from limit_breaches"""


def test_breaches_are_those_of_a_plain_count_over_the_holdings(case):
    expected = {key: row for name in WATCHED for key, row in plain_breaches(case, name)}
    assert_same(keyed(case.built, f"{BREACHES} where index_id in {tuple(WATCHED)}", 4), expected)
    assert {key[0] for key in expected} == set(WATCHED)
    assert {"issuer", "country", "large_issuers"} <= {key[1] for key in expected}


@pytest.mark.parametrize(("twin", "original"), [("brief", "banded"), ("locked", "strict")])
def test_breaches_do_not_depend_on_detail_or_a_lock(case, twin, original):
    query = f"select * exclude (index_id) from ({BREACHES}) where index_id = "
    assert_same(keyed(case.built, f"{query} '{twin}'", 3), keyed(case.built, f"{query} '{original}'", 3))


def test_the_watched_limits_are_those_that_the_review_applied(case):
    rows = case.built.rows("""
        select index_id, widening, applied.lower_limit - watched.lower_limit as lower,
            applied.upper_limit - watched.upper_limit as upper
        from (select * rename ("group" as group_id) from review_limits) as applied
        join int_watched_limits as watched using (index_id, review_date, level, group_id)
        where index_id in ('banded', 'lagged', 'strict')""")
    assert max(abs(row[side]) for row in rows for side in ("lower", "upper")) < 1e-12
    assert case.seed != EVENTFUL or any(row["widening"] for row in rows if row["index_id"] == "lagged")


def test_an_open_breach_is_a_warning_and_a_reweight_review_ends_it(case):
    query = """select message from data_quality_findings where "check" = ? and severity = 'warning'"""
    messages = [row["message"] for row in case.built.rows(query, "limit_breached")]
    breaches = case.built.rows("from limit_breaches where is_open")
    assert len(messages) == len(breaches) > 0
    for row in breaches:
        start = f"{row['index_id']} holds {100 * row['last_weight']:.4g}% in "
        assert any(each.startswith(start) and "review_dates" in each and "reweight" in each for each in messages)
    assert not case.built.rows(
        f"{BREACHES} where index_id = 'mended' and '2022-10-31' between first_date and last_date"
    )
    assert any(
        "given" in row["message"] and "limit_tolerance" in row["message"]
        for row in case.built.rows(query, "rule_not_applied")
    )


def test_only_an_index_with_a_tolerance_is_watched(case):
    watched = {row["index_id"] for row in case.built.rows("select distinct index_id from int_watched_weights")}
    assert watched == {*WATCHED, "brief", "lagged", "mended"}
    assert "by more than 5% of that limit" in dict(describe(case.release.rules("brief")))["Limits"][-1]
    assert "breach" not in str(describe(case.release.rules("capped")))


def test_no_rule_check_raises_a_false_alarm(case):
    assert case.built.broken_rules() == set()
