"""Prices, values and cash flows that are probably wrong. Each case is a country of its own."""

import re
from pathlib import Path

import duckdb
import pytest

from support.commands import command
from support.properties import Portfolio, quarter_end
from support.report import report_data

QUARTERS = range(9)
# By country: the figure, its quarters, and the factor that it is off by. Every case is on the asset named after it.
FAULTS = {
    "AT": ("value", [4], 10),
    "BE": ("value", [0], 0.1),
    "CH": ("value", [8], 1000),
    "DE": ("value", [6, 7, 8], 0.001),
    "DK": ("sale", [6], 0.01),
    "ES": ("purchase", [2], 100),
    "FI": ("purchase", [2], 0.1),
    "FR": ("capital_expenditure", QUARTERS[1:], -1),
    "GB": ("capital_expenditure", [3], 10),
    "IE": ("capital_expenditure", [8], 0.01),
    "IT": ("capital_receipts", [5], 100),
    "JP": ("capital_receipts", [5], -1),
    "NL": ("net_income", [1], 10),
    "NO": ("net_income", [8], 0.1),
    "NZ": ("net_income", [4], -1),
    "PT": ("net_income", QUARTERS[1:], -1),
    "SE": ("yearly_value", [4], 10),
    "SG": ("yearly_capital_expenditure", [2], 20),
}
FLOWS = {"capital_expenditure": 2e4, "capital_receipts": 1e4, "net_income": 1.2e4}


def market(*, with_faults):
    portfolio = Portfolio()
    for country, (figure, quarters, factor) in FAULTS.items():
        is_yearly, figure = figure.startswith("yearly_"), figure.removeprefix("yearly_")
        off = {(figure, quarter): factor for quarter in quarters if with_faults}
        for number in range(10):
            portfolio.asset(f"{country}{number}", dict.fromkeys(QUARTERS, 2e7), country=country)
        held = {"sale": range(6), "purchase": range(2, 9)}.get(figure, QUARTERS[:: 4 if is_yearly else 1])
        portfolio.asset(country, {at: 1e6 * off.get(("value", at), 1) for at in held}, country=country)
        if figure in ("sale", "purchase"):
            portfolio.deal(country, quarters[0], figure, 1e6 * off.get((figure, quarters[0]), 1))
        else:
            for at in QUARTERS[1:]:
                portfolio.flow(country, at, **{name: size * off.get((name, at), 1) for name, size in FLOWS.items()})

    # These are unusual, and true.
    portfolio.asset("site", {0: 1e6, 4: 1.2e7, 8: 1.3e7}, country="US")
    for at, amount in ((1, 1e5), (2, 2e5), (3, 9e6), (6, 3e4), (7, -2e3)):
        portfolio.flow("site", at, capital_expenditure=amount)
    portfolio.asset("part", {0: 1e7, 1: 1e7, 2: 2e6}, country="US").flow("part", 2, capital_receipts=8e6)
    portfolio.asset("crash", {0: 1e6, 4: 5.5e5}, country="US").deal("crash", 5, "sale", 4e5)
    portfolio.asset("old", {-80: 1e6, 0: 6e6}, country="US")
    portfolio.asset("vacant", dict.fromkeys(QUARTERS, 1e6), country="US")
    for at, income in enumerate((12, 12, 12, 1, 1, -2, 12, 13, 13)):
        portfolio.flow("vacant", at, net_income=1e3 * income)
    return portfolio


def test_each_fault_is_named_with_the_growth_that_the_true_data_gives(build):
    faulty, true = (build(market(with_faults=each), "int_property_findings") for each in (True, False))
    assert not true.rows("from int_property_outliers")
    counts = faulty.mapping("select asset_id, count(*) from int_property_outliers group by asset_id")
    assert counts == {country: len(quarters) for country, (_, quarters, _) in FAULTS.items()}
    for country, message in faulty.mapping("select asset_id, message from int_property_warnings").items():
        if country is None:
            continue
        figure, quarters, _ = FAULTS[country]
        quoted = re.findall(r"(\S+)% instead of (\S+)% in the quarter to ([\d-]+)", message)
        assert quoted, message
        assert f"of {country} on {quarter_end(quarters[0]).year}" in message
        query = f"""
            select 100 * {"income_return" if figure == "net_income" else "growth"} from property_indicators
            where market_id = ? and sector = 'All' and indicator = 'standard_vbi' and quarter_end = ?"""
        for stated, mended, day in quoted:
            expected = [built.value(query, country, day) for built in (faulty, true)]
            assert [float(stated), float(mended)] == pytest.approx(expected, abs=0.0051), message


def test_the_terminal_names_the_asset_and_the_release_does_not(tmp_path):
    data = Path(__file__).parents[1] / "faults" / "markets" / "property_sale_price_times_100"
    printed = " ".join(command("run", data, "--out", tmp_path).split())
    assert "sale price of P00 on 2023-08-15, 103,030,100 (property_transactions.csv, line 2)" in printed
    release = tmp_path / "current"
    findings = str(duckdb.execute("from read_parquet(?)", [str(release / "data_quality_findings.parquet")]).fetchall())
    assert "property_transactions.csv, line 2" in findings
    assert "standard VBI of GB is therefore +50" in findings
    for text in (findings, report_data(release / "report.html")):
        assert "of P00" not in text
        assert "103,030,100" not in text
