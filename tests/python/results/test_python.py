"""The Python interface, and comparisons."""

import gc
import os
import sys

import nbformat
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from nbclient import NotebookClient

import indexbook
from support.commands import REPOSITORY, command
from support.market import Market

DAYS = pd.bdate_range("2021-05-24", periods=10, tz="Asia/Tokyo")


def frames(**more):
    prices = [(name, day, 10.0 + at * (name == "007")) for name in ("007", "B") for at, day in enumerate(DAYS)]
    rules = {"index_id": ["mine"], "parent_id": ["p"], "method": ["rules"], "first_review_date": ["2021-05-01"]}
    return {
        "prices": pd.DataFrame(prices, columns=["security_id", "date", "close"]).set_index("date"),
        "securities": pl.DataFrame(
            {"security_id": ["007", "B"], "country": "US", "currency": "USD", "gics_sector": 20}
        ),
        "shares": pa.table({"security_id": ["007", "B"], "date": ["2021-01-04"] * 2, "shares": [1, 3]}),
        "parent_constituents": pd.DataFrame(
            {"parent_id": "p", "security_id": ["007", "B"], "start_date": "2021-01-04"}
        ),
        "index_definitions": pd.DataFrame(rules | more),
    }


@pytest.mark.slow
def test_frames_of_any_kind_run_twice_and_leave_the_interpreter_as_it_was(tmp_path, capsys):
    def state():
        return dict(os.environ), gc.get_threshold(), sys.getswitchinterval(), list(sys.path), os.getcwd()  # noqa: PTH109

    before = state()
    first = indexbook.run(frames(), out=tmp_path)
    second = indexbook.run(frames(weighting=["equal"]), out=tmp_path)
    assert state() == before
    assert capsys.readouterr() == ("", "")
    assert first.levels("p").fetchall()[0] == (DAYS[0].date(), 1000)
    assert list(first.holdings("mine", "2021-05-31").df()["weight"]) == pytest.approx([2 / 3, 1 / 3])
    assert "In the index at 50.000%" in second.explain("mine", "007")
    comparison = first.compare("mine", other=second)
    assert comparison.rules == {"weighting": ("parent", "equal")}
    assert comparison.performance[1].total_return == pytest.approx((19 / 15 - 1) / 2)
    assert "weighting" in command("compare", "mine", "--release", 1, "--out", tmp_path)
    assert "<td>mine" in second._repr_html_()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"price": pd.DataFrame()}, "Did you mean prices"),
        (frames(issuer_cap=[7]), "line 1, column issuer_cap"),
        ("no such folder", "is not a folder"),
        (pd.DataFrame(), "data must be"),
    ],
)
def test_a_refusal_is_an_exception(tmp_path, data, cause):
    with pytest.raises(indexbook.Refusal, match=cause):
        indexbook.run(data, out=tmp_path)


def test_a_comparison_agrees_with_pandas(demo):
    release, names = indexbook.open_release(demo / "out"), ["libertyq_europe", "europe"]
    levels = pd.concat([release.levels(name).df().set_index("date")["level"] for name in names], axis=1, join="inner")
    returns = levels.pct_change().dropna().to_numpy()
    weights = pd.concat([release.holdings(name).df().set_index("security_id")["weight"] for name in names], axis=1)
    comparison = release.compare(*names)
    assert comparison.tracking_error == pytest.approx(np.std(returns[:, 0] - returns[:, 1], ddof=1) * 261**0.5)
    assert comparison.performance[1].total_return == pytest.approx(levels.iloc[-1, 1] / levels.iloc[0, 1] - 1)
    assert comparison.weight_overlap == pytest.approx(weights.fillna(0).min(axis=1).sum())
    assert comparison.common_names == len(weights.dropna())


def test_calendar_years_agree_with_pandas(demo):
    release = indexbook.open_release(demo / "out")
    levels = release.levels("libertyq_europe", "net").df().set_index("date")["level"]
    ends = pd.concat([levels.iloc[:1], levels.groupby(levels.index.year).tail(1)])
    expected = {str(day.year): value for day, value in ends.pct_change().dropna().items()}
    expected |= {f"{n}m": levels.iloc[-1] / levels.asof(levels.index[-1] - pd.DateOffset(months=n)) - 1 for n in (1, 3)}
    found = release.table("index_returns").filter("index_id = 'libertyq_europe' and return_type = 'net'")
    assert dict(found.select("period, total_return").fetchall()) == pytest.approx(expected)


def test_valuation_ratios_agree_with_the_totals_of_the_holdings(build):
    """B splits after its accounts, reports in euros and is quoted in pence. C has a loss, and D no accounts."""
    market = Market()
    for security, close, traits in [("A", 40, {}), ("B", 500, {"currency": "GBX"}), ("C", 10, {}), ("D", 40, {})]:
        market.security(security, {"2021-05-03": close * (1 + (security == "B")), "2021-05-04": close}, **traits)
    market.add("corporate_events", security_id="B", date="2021-05-04", event_type="split", ratio=2)
    for security, eps, book, currency in [("A", 4, 20, "USD"), ("B", 8, 40, "EUR"), ("C", -1, 5, "USD")]:
        row = {"period_end": "2020-12-31", "eps": eps, "book_value_per_share": book, "currency": currency}
        market.add("fundamentals", security_id=security, **row)
    market.add("dividends", security_id="B", ex_date="2021-03-01", amount=50)
    for currency, spot in {"GBP": 0.5, "EUR": 4}.items():
        market.add("fx_rates", date="2021-01-04", currency=currency, spot=spot)
    (row,) = build(market, "index_characteristics").rows("from index_characteristics")
    # In thousands of dollars: values of 40, 20, 10 and 40, earnings of 4, 2 and -1, books of 20, 10 and 5.
    assert (row["price_to_earnings"], row["price_to_book"]) == pytest.approx((70 / 5, 70 / 35))
    assert (row["dividend_yield"], row["earnings_coverage"]) == pytest.approx((1 / 110, 70 / 110))
    assert (row["median_market_value"], row["constituent_count"]) == (30_000, 4)


def test_the_optimizers_duals_account_for_every_weight(demo):
    release = indexbook.open_release(demo / "out")
    ((free, gap),) = release.sql("""
        select count(*), median(abs(marginal_risk - limit_effect - hurdle))
        from min_vol_explanations join review_constituents using (index_id, review_date, security_id)
        where not is_at_largest_weight and weight > 0.002""").fetchall()
    assert free > 50
    assert gap < 1e-5
    held = release.table("min_vol_explanations").filter("reason = 'held_by_limit' and limits is not null")
    ((index, day, security),) = held.select("index_id, review_date, security_id").order("1, 2, 3").limit(1).fetchall()
    assert "So it adds risk, and is held to meet the" in release.explain(index, security, day)


@pytest.mark.slow
def test_the_example_notebook_runs_from_frames_to_a_chart(tmp_path):
    notebook = nbformat.read(REPOSITORY / "examples" / "from_frames_to_a_chart.ipynb", as_version=4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": str(tmp_path)}}).execute()
    assert "application/vnd.plotly.v1+json" in notebook.cells[-1].outputs[-1].data
