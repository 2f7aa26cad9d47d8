"""Signals, contributions and costs against plain loops, on random markets and on real data."""

import shutil
from collections import defaultdict
from datetime import date
from functools import cache
from itertools import pairwise
from math import prod, sqrt
from random import Random
from statistics import mean, median, stdev

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

import indexbook
from support.commands import SHARED, command
from support.plain_market import PlainMarket, month_end, shifted
from support.random_market import DAYS, REVIEWS, random_market

FUND = 1e9


def researched_market(seed):
    """A random market with volumes, official rows, an index that ranks by a descriptor, and one with little detail."""
    market, rng = random_market(seed), Random(seed)
    stayer = market.tables["securities"][0]["security_id"]
    scales = defaultdict(lambda: rng.choice([None, 0, *[10 ** rng.uniform(4, 8)] * 8]))
    for row in market.tables["prices"]:
        if (scale := scales[row["security_id"]]) is not None and row["date"].weekday() < 5:
            row["volume"] = round(scale * rng.random())
    common = {"parent_id": "world", "target_count": 8, "issuer_cap": 1, "first_review_date": date(2021, 1, 1)}
    market.add(
        "index_definitions",
        index_id="ranked",
        rank_by="leverage",
        review_day="third_friday",
        reweight_months="8",
        **common,
    )
    market.add("factor_weights", index_id="ranked", factor="momentum", weight=1)
    market.add("index_definitions", index_id="brief", detail="latest", **common)
    for day in (REVIEWS[0], date(2021, 9, 15), REVIEWS[1]):
        market.add("official_constituents", index_id="broad", review_date=day, security_id=stayer, weight=1)
    for index_id, day, level in [
        ("capped", "2021-08-02", 900),
        ("capped", "2022-02-15", 1200),
        ("world", "2021-03-01", 500),
        ("world", "2022-04-29", 700),
    ]:
        market.add("official_levels", index_id=index_id, date=day, return_type="gross", currency="USD", level=level)
    return market


@pytest.fixture(scope="module", params=[0, 1])
def case(request, build_shared):
    market = researched_market(request.param)
    return PlainMarket(market), build_shared(
        market,
        "index_holdings",
        "descriptor_scores",
        "factor_scores",
        "index_performance",
        "signal_summary",
        "security_contributions",
    )


def day_growth(plain, security, day):
    before = plain.usd_price(security, shifted(day, -1))
    return plain.proceeds(security, day, "gross") / plain.per_usd(security, day) / before


def plain_test(signal, returns):
    """The rank IC, the count, and the return of each fifth."""
    ranks = stats.rankdata([round(value, 10) for value in signal.values()])
    fifths = defaultdict(list)
    for security, rank in zip(signal, ranks, strict=True):
        fifths[1 + int(5 * (rank - 0.5) / len(ranks))].append(returns[security])
    earned = [round(returns[security], 10) for security in signal]
    rank_ic = stats.spearmanr(ranks, earned).statistic if len(set(ranks)) > 1 else None
    return rank_ic, len(ranks), {fifth: mean(own) for fifth, own in fifths.items()}


def check_signals(rows, index_id, days, names, forward_return, ranked_by=None):
    """`days` are the full reviews, and then the last price date."""
    expected = {}
    for start, end in pairwise(days):
        review = f"where index_id = '{index_id}' and review_date = '{start}'"
        scores, signals = rows(f"from factor_scores {review}"), defaultdict(dict)
        for row in scores:
            for name in names:
                if f"{name}_z" in row:
                    signals[name][row["security_id"]] = row[f"{name}_z"]
        for row in rows(f"from descriptor_scores {review} and not is_imputed"):
            if (name := row["descriptor"]) in names:
                signals[name][row["security_id"]] = -row["value"] if name == ranked_by else row["relative_z_score"]
        returns = {row["security_id"]: forward_return(row["security_id"], start, end) for row in scores}
        expected |= {(start, name): plain_test(signal, returns) for name, signal in signals.items()}
    own = f"where index_id = '{index_id}'"
    found = {(row["review_date"], row["signal"]): row for row in rows(f"from signal_performance {own}")}
    fifths = defaultdict(dict)
    for row in rows(f"from signal_quantile_returns {own}"):
        fifths[row["review_date"], row["signal"]][row["quantile"]] = row["forward_return"]
    assert found.keys() == expected.keys()
    for key, (rank_ic, count, returns) in expected.items():
        assert (found[key]["rank_ic"], found[key]["member_count"]) == approx((rank_ic, count), abs=1e-9), key
        assert found[key]["is_complete"] == (key[0] < days[-2])
        assert fifths[key] == approx(returns, abs=1e-9), key
    (summary,) = rows(f"from signal_summary {own} and signal = 'composite'")
    ics, _, returns = zip(*(expected[day, "composite"] for day in days[:-2]), strict=True)
    best, worst = (prod(1 + own[fifth] for own in returns) ** (365.25 / (days[-2] - days[0]).days) for fifth in (5, 1))
    assert (summary["mean_rank_ic"], summary["positive_share"]) == approx(
        (mean(ics), mean(ic > 0 for ic in map(float, ics)))
    )
    assert (summary["t_statistic"], summary["annualized_spread"]) == approx(
        (stats.ttest_1samp(ics, 0).statistic, best - worst)
    )


def book_signals(rows):
    descriptors = rows("select distinct descriptor from descriptor_scores where contribution is not null")
    return {"composite", "quality", "value", "momentum", "volatility", *(row["descriptor"] for row in descriptors)}


def test_signals_against_a_plain_loop(case):
    plain, built = case

    def forward_return(security, start, end):
        return (
            prod(day_growth(plain, security, day) for day in DAYS if start < day <= min(end, plain.exit_date[security]))
            - 1
        )

    for index_id in ("capped", "broad", "whole"):
        check_signals(built.rows, index_id, [*REVIEWS, DAYS[-1]], book_signals(built.rows), forward_return)
    fridays = [date(2021, 5, 21), date(2021, 11, 19), date(2022, 5, 20), DAYS[-1]]
    check_signals(
        built.rows,
        "ranked",
        fridays,
        {"composite", "momentum", "momentum_6m", "momentum_12m", "leverage"},
        forward_return,
        "leverage",
    )
    for mart in ("signal_performance", "security_contributions", "review_costs"):
        assert not built.rows(f"from {mart} where index_id = 'brief'")


def plain_contributions(plain, weights_on, levels, start, end):
    growth, totals = 1, defaultdict(float)
    for before, day in pairwise(day for day in DAYS if start <= day <= end):
        parts = {
            security: weight * (day_growth(plain, security, day) - 1)
            for security, weight in weights_on(before).items()
            if weight
        }
        for security, part in parts.items():
            totals[security] += growth * part
        growth *= 1 + sum(parts.values())
    return totals | {None: levels[end] / levels[start] - growth}


def test_contributions_against_a_plain_loop(case):
    plain, built = case

    def parent_weights(day):
        values = {
            security: shares * plain.usd_price(security, day)
            for security, shares in plain.members("world", day).items()
        }
        return {security: value / sum(values.values()) for security, value in values.items()}

    query = "select date, level from index_levels where index_id = ? and return_type = 'gross' and currency = 'USD'"
    for index_id in ("capped", "ranked"):
        held = defaultdict(dict)
        for row in built.rows("from index_holdings where index_id = ?", index_id):
            held[row["date"]][row["security_id"]] = row["weight"]
        ends = sorted({min(held), *(min(month_end(day), DAYS[-1]) for day in held)})
        for column, holder, weights_on in (
            ("contribution", index_id, held.get),
            ("parent_contribution", "world", parent_weights),
        ):
            levels = built.mapping(query, holder)
            expected = {
                (end, security): part
                for start, end in pairwise(ends)
                for security, part in plain_contributions(plain, weights_on, levels, start, end).items()
                if abs(part) > 1e-11
            }
            found = f"select month_end, security_id, {column} from security_contributions where abs({column}) > 1e-11"
            assert built.mapping(f"{found} and index_id = ?", index_id) == approx(expected, abs=1e-11)
            assert any(security is None for _, security in expected) == (holder != "ranked")


def check_costs(rows, index_id, liquidity):
    """`liquidity(security, data_date)` gives the volatility and the traded value."""
    reviews = rows(f"from reviews join review_costs using (index_id, review_date) where index_id = '{index_id}'")
    for review in reviews:
        cost, unmeasured, traded, days = 0, 0, 0, {}
        for row in rows(
            f"from review_trades where index_id = '{index_id}' and review_date = '{review['review_date']}'"
        ):
            trade, (volatility, value) = abs(row["traded_weight"]), liquidity(row["security_id"], review["data_date"])
            cost, traded = cost + trade * 0.001, traded + trade
            if not (volatility and value):
                unmeasured += trade
            elif trade > 1e-12:
                cost += trade * volatility / sqrt(252) * sqrt(trade * FUND / value)
                days[row["security_id"]] = trade * FUND / (0.2 * value)
        slowest = max(days, key=days.get, default=None)
        assert (review["cost"], review["unmeasured_share"]) == approx((cost, unmeasured / (traded or 1)), abs=1e-10)
        assert (review["days_to_trade"], review["capacity"]) == approx(
            (days.get(slowest), slowest and FUND * 5 / days[slowest])
        )
        assert review["slowest_security_id"] == slowest
    assert any(review["impact_cost"] for review in reviews)
    (whole,) = rows(
        f"from index_performance where index_id = '{index_id}' and period = 'inception' and return_type = 'net'"
    )
    paid = sum(row["cost"] for row in reviews if whole["start_date"] < row["review_date"] <= whole["end_date"])
    assert whole["annual_cost"] == approx(paid / (whole["end_date"] - whole["start_date"]).days * 365.25)


def test_costs_against_a_plain_loop(case):
    plain, built = case
    volumes = {(row["security_id"], row["date"]): row.get("volume") for row in plain.tables["prices"]}
    stated = {(row["security_id"], row["date"]): row["close"] for row in plain.tables["prices"]}

    def liquidity(security, data_date):
        def closes(months):
            first = (pd.Timestamp(data_date) - pd.DateOffset(months=months)).date()
            return [day for day in plain.closes[security] if first < day <= data_date]

        moves = [
            plain.proceeds(security, day, "price") / before - 1
            for day in closes(12)
            if (before := plain.price.get((security, shifted(day, -1))))
        ]
        values = [
            volumes[security, day] * plain.usd_price(security, day)
            for day in closes(3)
            if volumes.get((security, day)) is not None and stated[security, day] == plain.closes[security][day]
        ]
        return len(moves) >= 200 and stdev(moves) * sqrt(252), len(values) >= 20 and median(values)

    for index_id in ("capped", "ranked", "whole"):
        check_costs(built.rows, index_id, liquidity)
    assert built.value("select count(*) from review_costs where unmeasured_share between 0.001 and 0.999")


@pytest.mark.parametrize(
    ("rule", "statement"),
    [
        ("contributions_add_up_to_the_months_return", "delete from security_contributions where security_id is null"),
        (
            "contributions_add_up_to_the_months_return",
            "delete from security_contributions where month_end = '2022-03-31'",
        ),
        ("contributions_add_up_to_the_months_return", "update security_contributions set parent_contribution = 0"),
        ("costs_cover_all_that_is_traded", "update review_costs set cost = cost * 0.999"),
        ("costs_cover_all_that_is_traded", "delete from review_costs where review_date = '2021-11-30'"),
        ("signals_are_tested_on_every_member", "delete from signal_quantile_returns where quantile = 1"),
        ("signals_are_tested_on_every_member", "update int_index_reviews set parent_count = parent_count + 1"),
    ],
)
def test_a_rule_check_fails_on_tampered_results(case, rule, statement):
    assert case[1].fails_after(rule, statement)


@pytest.mark.parametrize("by", ["security", "sector", "country"])
def test_linked_contributions_add_up_to_a_calendar_year(demo, by):
    release = indexbook.open_release(demo / "out")
    year = release.table("index_returns").filter(
        "index_id = 'libertyq_europe' and return_type = 'gross' and period = '2022'"
    )
    ((own, parent),) = year.select("total_return, parent_total_return").fetchall()
    for span in [
        ("2022", "2022"),
        ("2022-01", "2022-12"),
        ("2022-01-01", "2022-12-01"),
        (date(2021, 12, 31), "2022-12-31"),
    ]:
        linked = release.attribution("libertyq_europe", *span, by=by).df()
        assert linked.iloc[:, -3:].sum().tolist() == approx([own, parent, own - parent], abs=1e-12)
        assert linked.iloc[:, 0].is_unique
    printed = command(
        "attribute", "libertyq_europe", "--from", 2022, "--to", 2022, "--by", by, "--limit", 2, "--out", demo / "out"
    )
    assert printed.split()[-4:] == ["Total", *(f"{figure:+.2%}" for figure in (own, parent, own - parent))]
    assert "from the close of 2021-12-31 to that of 2022-12-30" in printed


def test_attribute_writes_a_file_or_says_why_it_cannot(demo, tmp_path):
    command("attribute", "libertyq_europe", "--file", tmp_path / "parts.csv", "--out", demo / "out")
    levels = indexbook.open_release(demo / "out").levels("libertyq_europe").df().level
    assert pd.read_csv(tmp_path / "parts.csv").contribution.sum() == approx(levels.iloc[-1] / levels.iloc[0] - 1)
    for arguments, message in {
        "libertyq_international_hedged": "Try libertyq_international",
        "europe": "It is a parent",
        "libertyq_europe --to 2001": "Its contributions run from",
        "libertyq_europe --from 2023 --to 2022": "is empty",
        "libertyq_europe --from 2022-13": "is not a day, a month or a year",
    }.items():
        assert message in command("attribute", *arguments.split(), "--out", demo / "out", expect=2)


class UsLargeCap:
    """Its daily returns, from the input files alone. It has one currency and no events but dividends."""

    def __init__(self):
        self.folder = SHARED / "cases" / "us_large_cap" / "input"
        closes = pd.read_parquet(self.folder / "prices.parquet").astype({"date": "datetime64[ns]"})
        closes = closes.pivot(index="date", columns="security_id", values="close")
        self.closes = closes.reindex(pd.bdate_range(closes.index[0], closes.index[-1]))
        self.prices, paid = self.closes.ffill(), defaultdict(float)
        for row in self.read("dividends", "ex_date").itertuples():
            if day := self.closes[row.security_id][row.ex_date :].first_valid_index():
                paid[day, row.security_id] += row.amount
        cash = pd.Series(paid).unstack().reindex_like(self.prices).fillna(0)
        self.returns = ((self.prices + cash) / self.prices.shift() - 1).fillna(0)

    def read(self, table, *dates):
        return pd.read_csv(self.folder / f"{table}.csv", parse_dates=list(dates), keep_default_na=False, na_values=[""])

    def parent_weights(self):
        shares = self.read("shares", "date").pivot(index="date", columns="security_id", values="shares")
        values = shares.ffill().reindex(self.prices.index, method="ffill") * self.prices
        is_member = pd.DataFrame(False, values.index, values.columns)
        for row in self.read("parent_constituents", "start_date", "end_date").itertuples():
            is_member[row.security_id] |= (values.index >= row.start_date) & ~(values.index >= row.end_date)
        return values[is_member].div(values[is_member].sum(axis=1), axis=0)


@pytest.fixture(scope="module")
def us():
    return UsLargeCap()


@pytest.mark.reference
def test_signals_and_linked_contributions_on_real_data(shared_case, us):
    release = indexbook.open_release(shared_case("us_large_cap"))

    def rows(query):
        return release.sql(query).to_arrow_table().to_pylist()

    growth = (1 + us.returns).cumprod().rename(index=pd.Timestamp.date).to_dict()
    reviews = rows("from reviews where index_id = 'us_multi_factor' and status = 'final' order by review_date")
    days = [*(row["review_date"] for row in reviews), us.prices.index[-1].date()]
    check_signals(
        rows, "us_multi_factor", days, book_signals(rows), lambda one, a, b: growth[one][b] / growth[one][a] - 1
    )

    held = release.sql("from index_holdings where index_id = 'us_multi_factor'").df()
    linked = release.attribution("us_multi_factor", "2012-03", "2017-08").df().set_index("security_id")
    for column, weights in {
        "contribution": held.pivot(index="date", columns="security_id", values="weight"),
        "parent_contribution": us.parent_weights(),
    }.items():
        parts = (weights.shift() * us.returns)["2012-03":"2017-08"].fillna(0)
        expected = parts.mul((1 + parts.sum(axis=1)).cumprod().shift(fill_value=1), axis=0).sum()
        np.testing.assert_allclose(linked[column].reindex(expected.index, fill_value=0), expected, atol=1e-10)


@pytest.mark.reference
def test_costs_on_real_data(build, us, tmp_path):
    """The case has no volumes, so they are invented."""
    data = shutil.copytree(us.folder, tmp_path / "data", copy_function=shutil.copyfile)
    data.chmod(0o755)
    volumes = us.closes * 0 + np.random.default_rng(0).integers(1e5, 1e7, us.closes.shape)
    stacked = pd.DataFrame({"close": us.closes.stack(), "volume": volumes.stack()}).dropna()
    stacked.rename_axis(["date", "security_id"]).reset_index().to_parquet(data / "prices.parquet")
    built = build(data, "index_performance", "price_adjustments", threads=2)
    large = built.rows("select security_id, date, paf from price_adjustments")
    moves, values = us.closes / us.prices.shift(), us.closes * volumes
    for row in large:
        moves.loc[str(row["date"]), row["security_id"]] *= row["paf"]

    @cache
    def on(day):
        year, quarter = (
            frame[pd.Timestamp(day) - pd.DateOffset(months=n) + pd.Timedelta(days=1) : str(day)]
            for frame, n in ((moves, 12), (values, 3))
        )
        return (year.std() * sqrt(252)).where(year.count() >= 200, 0), quarter.median().where(quarter.count() >= 20, 0)

    check_costs(built.rows, "us_multi_factor", lambda security, day: [figures[security] for figures in on(day)])
