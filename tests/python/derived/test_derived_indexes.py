"""Derived indexes against a plain loop over days, on an index, a parent, a hedged index, a blend and a fund."""

import csv
from datetime import date
from math import log, sqrt
from random import Random

import pytest

from indexbook import Refusal, open_release
from support.commands import command
from support.market import Market, business_days
from support.plain_market import PlainMarket
from support.random_market import DAYS, random_market
from support.small_markets import findings, levels_of

TARGET = {"volatility_target": 0.08, "volatility_days": "5, 30", "max_exposure": 1.2, "exposure_lag_days": 3}
DERIVED = {
    "in_euros": {"underlying_id": "capped", "currency": "EUR"},
    "fee": {"underlying_id": "capped", "decrement": 0.05, "day_count": 360, "base_value": 100, "return_type": "gross"},
    "short": {"underlying_id": "world", "leverage": -2, "currency": "JPY", "base_date": date(2021, 1, 2)},
    "on_hedge": {"underlying_id": "broad_hedged", "funding": "excess", "decrement_points": 50, **TARGET},
    "hedge_in_pounds": {"underlying_id": "broad_hedged", "currency": "GBP", "leverage": 1.5, "funding": "none"},
    "on_blend": {"underlying_id": "mix", "volatility_target": 0.1, "currency": "ZAR", "return_type": "price"},
    "on_fund": {"underlying_id": "fund", **TARGET},
    "spent": {"underlying_id": "world", "decrement_points": 2000},
    "wiped_out": {"underlying_id": "fund", "leverage": 30},
    "locked": {"underlying_id": "capped", "decrement_points": 40, **TARGET},
}
OFFICIAL = {date(2021, 5, 31): 990, date(2021, 9, 1): 1200, date(2021, 9, 2): 1210, date(2022, 1, 4): 700}
# It starts before the prices and the rates do, stands still for a while, and has gaps.
FUND_DAYS = business_days("2019-01-01", "2022-09-30")


def fund():
    rng, level, levels = Random(3), 50, {}
    for number, day in enumerate(FUND_DAYS):
        level *= 1 if 500 < number < 550 else 0.9 if number == 700 else rng.uniform(0.99, 1.01)
        if number % 17 != 5:
            levels[day] = level
    return levels


@pytest.fixture(scope="module")
def market():
    market = random_market(0, events=False)
    for day, level in fund().items():
        market.add("external_levels", series_id="fund", date=day, level=level)
    for component in ("capped", "fund"):
        market.add("blends", blend_id="mix", component_id=component, weight=0.5)
    for index_id, rule in DERIVED.items():
        market.add("derived_indexes", index_id=index_id, **rule)
    market.add("derived_indexes", index_id="early", underlying_id="late", volatility_target=10, volatility_days=999)
    for day, level in OFFICIAL.items():
        market.add("official_levels", index_id="locked", date=day, return_type="net", currency="USD", level=level)
    return market


@pytest.fixture(scope="module")
def built(build_shared, market):
    return build_shared(market)


def underlying_of(built, rule):
    """Its levels by day, and its currency."""
    name, return_type = rule["underlying_id"], rule.get("return_type", "net")
    if name == "fund":
        levels = fund()
        return {
            day: levels.get(day) or levels[before] for before, day in zip([0, *FUND_DAYS], FUND_DAYS, strict=False)
        }, "USD"
    if name == "mix":
        return built.mapping(
            "select date, level from blend_levels where return_type = ? order by 1", return_type
        ), "USD"
    currency = "EUR" if name == "broad_hedged" else "USD"
    return {
        date.fromisoformat(day): own for day, own in levels_of(built, name, return_type, currency).items()
    }, currency


def plain_loop(rule, underlying, short_rate, official):
    """Each day's level, and its exposure."""
    days, prices = list(underlying), list(underlying.values())
    windows = [int(word) for word in rule.get("volatility_days", "20, 60").split(",")]
    lag, year = rule.get("exposure_lag_days", 2), rule.get("day_count", 365)
    first = max(windows) + lag - 1 if "volatility_target" in rule else 0
    first = next(number for number in range(first, len(days)) if days[number] >= rule.get("base_date", date.min))
    level = rule.get("base_value", 1000)
    levels, exposures = {days[first]: level}, {}
    for t in range(first + 1, len(days)):
        e = rule.get("leverage", 1)
        if "volatility_target" in rule:
            squares = [
                [log(prices[s] / prices[s - 1]) ** 2 for s in range(t - lag - n + 1, t - lag + 1)] for n in windows
            ]
            sigma = max(sqrt(261 * sum(own) / len(own)) for own in squares)
            e = min(rule.get("max_exposure", 1.5), rule["volatility_target"] / sigma if sigma else 99)
        r, d = prices[t] / prices[t - 1] - 1, (days[t] - days[t - 1]).days
        c = short_rate(days[t - 1]) * d / 360
        earned = {"total": e * r + (1 - e) * c, "excess": e * (r - c), "none": e * r}[rule.get("funding", "total")]
        level = level * (1 + earned - rule.get("decrement", 0) * d / year) - rule.get("decrement_points", 0) * d / year
        levels[days[t]] = level = official.get(days[t], max(level, 0))
        exposures[days[t]] = e
        if level == 0:
            break
    return levels, exposures


@pytest.fixture(scope="module")
def plain(market):
    return PlainMarket(market)


@pytest.mark.parametrize("index_id", DERIVED)
def test_levels_and_exposures_are_those_of_a_plain_loop(built, plain, index_id):
    rule = DERIVED[index_id]
    underlying, home = underlying_of(built, rule)
    if (currency := rule.get("currency", home)) != home:
        underlying = {
            day: level * plain.spot[currency, day] / plain.spot[home, day] for day, level in underlying.items()
        }
    official = OFFICIAL if index_id == "locked" else {}
    levels, exposures = plain_loop(rule, underlying, lambda day: plain.short_rate.get((currency, day), 0), official)
    published = built.mapping(
        "select return_type, currency, date, level from index_levels where index_id = ?", index_id
    )
    expected = {(rule.get("return_type", "net"), currency, day): level for day, level in (official | levels).items()}
    assert published == pytest.approx(expected, rel=1e-10)
    assert built.mapping("select date, exposure from derived_exposures where index_id = ?", index_id) == pytest.approx(
        exposures
    )


def test_it_is_listed_and_analysed_against_its_underlying(built):
    (row,) = built.rows("from indexes where index_id = 'on_hedge'")
    assert (row["method"], row["underlying_index_id"], row["currency"]) == ("derived", "broad_hedged", "EUR")
    (euros,) = built.rows("from index_performance where index_id = 'in_euros' and period = 'inception'")
    assert euros["total_return"] == pytest.approx(euros["parent_total_return"])
    assert (euros["currency"], euros["beta"]) == ("EUR", pytest.approx(1))
    for mart in ("index_returns", "index_risk_history"):
        assert set(DERIVED) <= set(built.value(f"select list(distinct index_id) from {mart}"))
    assert not built.broken_rules()


def test_what_is_doubtful_is_warned_of(built):
    def subjects(check):
        return {message.split()[0] for message in findings(built, check)}

    assert subjects("derived_level_runs_out") == {"spent", "wiped_out"}
    assert subjects("derived_without_short_rate") == {"on_fund", "wiped_out"}
    assert "early" in subjects("index_skipped") & subjects("rate_looks_like_percentage")
    assert any("of locked differs" in message for message in findings(built, "official_return_differs"))


@pytest.mark.parametrize(
    "statement",
    [
        "update index_levels set level = level * 1.000001 where index_id = 'on_blend' and date >= '2022-03-15'",
        "update index_levels set level = level * 2 where index_id = 'in_euros'",
        "update derived_definitions set decrement_points = 41 where index_id = 'locked'",
        "update derived_definitions set exposure_lag_days = 2 where index_id = 'on_fund'",
        "update derived_definitions set max_exposure = 1.1 where index_id = 'on_fund'",
        "update derived_definitions set funding = 'none' where index_id = 'short'",
        "delete from derived_exposures where date = '2022-03-15'",
    ],
)
def test_the_check_fails_on_tampered_results(built, statement):
    assert built.fails_after("a_derived_level_follows_from_the_day_before", statement)


def refusal(build, faults):
    market = Market().security("A", dict.fromkeys(DAYS[:40], 10))
    market.add("fx_rates", date=DAYS[5], currency="EUR", spot=1)
    for index_id, (rule, _) in faults.items():
        market.add("derived_indexes", index_id=index_id, **{"underlying_id": "parent"} | rule)
    with pytest.raises(Refusal) as raised:
        build(market, "int_derived_levels")
    return str(raised.value).splitlines()


@pytest.mark.parametrize(
    "faults",
    [
        {
            "both": ({"leverage": 2, "volatility_target": 0.1}, "cannot stand beside a volatility_target"),
            "local": ({"currency": "LOCAL"}, "is not an ISO 4217 currency"),
            "at_once": ({"exposure_lag_days": 0}, "must be from 1"),
        },
        {
            "unknown": ({"underlying_id": "nothing"}, "which is not an index"),
            "twice": ({"underlying_id": "pence"}, "which is itself derived"),
            "pence": ({"currency": "GBX"}, "a minor unit"),
            "no_window": ({"volatility_target": 0.1, "volatility_days": "20 0"}, "not whole numbers of 1 or more"),
            "parent": ({}, "has the id of an index or a parent"),
        },
        {
            "before": ({"base_date": "2020-09-30"}, "the first day possible is 2020-10-01"),
            "unfilled": ({"base_date": DAYS[5], "volatility_target": 0.1, "volatility_days": 5}, f"is {DAYS[6]}"),
            "too_short": ({"base_date": DAYS[5], "volatility_target": 0.1}, "parent is still too short"),
            "no_rate": ({"currency": "EUR"}, "needs a EUR rate on or before 2020-10-01"),
        },
    ],
    ids=["cells", "rules", "dates"],
)
def test_a_bad_row_is_refused_by_file_line_and_cause(build, faults):
    lines = refusal(build, faults)
    for line, (_, cause) in enumerate(faults.values(), 2):
        assert any(f"derived_indexes.csv, line {line}" in own and cause in own for own in lines), cause


@pytest.mark.slow
def test_an_external_series_needs_no_market_and_its_versions_can_be_locked(tmp_path):
    market, levels = Market(), fund()
    rule = {"underlying_id": "fund", "decrement": 0.02, "decrement_points": 10, "funding": "none", **TARGET}
    market.add("derived_indexes", index_id="calm", name="Calm fund", **rule)
    data, out = tmp_path / "data", ("--out", tmp_path / "out")

    def run_on(levels):
        market.tables["external_levels"] = [{"series_id": "fund", "date": day, "level": levels[day]} for day in levels]
        command("run", market.write(data), *out)
        command("export", "calm", "--levels", "--to", tmp_path / "levels.csv", *out)
        with (tmp_path / "levels.csv").open(encoding="utf-8-sig") as lines:
            return {date.fromisoformat(row["date"]): float(row["level"]) for row in csv.DictReader(lines)}

    locked = run_on({day: level for day, level in levels.items() if day.year < 2021})
    assert "491 days of calm" in command("lock", data, *out)
    # The correction changes no locked level, but it does change the exposures that follow.
    levels[date(2020, 12, 21)] *= 1.1
    carried = {day: levels.get(day) or levels[before] for before, day in zip([0, *FUND_DAYS], FUND_DAYS, strict=False)}
    assert run_on(levels) == pytest.approx(plain_loop(rule, carried, lambda day: 0, locked)[0], rel=1e-10)

    described = command("describe", "calm", *out)
    for words in (
        "volatility of 8% a year",
        "at most 120%",
        "last 5 and 30 daily",
        "2% of its level and 10 index points",
    ):
        assert words in " ".join(described.split())
    compared = command("compare", "calm", "fund", *out)
    assert ("Net returns" in compared, "Tracking error" in compared) == (True, True)
    with pytest.raises(Refusal, match="with net levels only"):
        open_release(tmp_path / "out").levels("calm", "price")
    assert "Removed" in command("unlock", data, "--index", "calm", "--from", "2020-06-01")
