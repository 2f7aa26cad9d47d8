"""Holidays, weekly and monthly quotes, quotes that stop, and folders that hold nothing but risk."""

from pathlib import Path

import numpy as np
import pytest

from support.commands import command
from support.market import Market, business_days

MARKETS = Path(__file__).parents[1] / "faults" / "markets"
DAYS = business_days("2020-01-03", "2023-12-29")


def test_the_day_after_a_holiday_is_backtested(build):
    built = build(MARKETS / "var_backtest_skips_day_after_holiday", "risk_backtests", "risk_exceptions")
    (firm,) = built.rows("from risk_backtests where source_id = 'firm' and window_name = 'latest_250'")
    assert (firm["exceptions"], firm["basel_zone"]) == (7, "yellow")
    days, closes = zip(*built.mapping("select date, close from raw.prices order by date").items(), strict=True)
    pnl = 1e6 * (np.divide(closes[1:], closes[:-1]) - 1)
    tested = built.rows("from int_backtest_observations where horizon_days < 250")
    assert {(row["source_type"], row["horizon_days"]) for row in tested} == {
        ("submitter", 1),
        ("model", 1),
        ("model", 10),
    }
    for row in tested:
        at, horizon = days.index(row["date"]), row["horizon_days"]
        assert (row["outcome_date"], row["outcome"]) == (
            days[at + horizon],
            pytest.approx(pnl[at : at + horizon].sum()),
        )


def test_weekly_closes_give_a_var_scaled_from_weeks(build):
    built = build(
        MARKETS / "weekly_closes_taken_as_daily", "risk_forecasts", "risk_backtests", "int_risk_quote_findings"
    )
    closes = np.array([row["close"] for row in built.rows("from raw.prices order by date")])
    losses = -1e6 * (closes[1:] / closes[:-1] - 1)
    latest = built.mapping("""
        select source_id, arg_max(var, date) from risk_forecasts
        where confidence = 0.99 and horizon_days = 10 group by source_id""")
    assert latest["historical_250"] == pytest.approx(np.quantile(losses[-50:], 0.99) * 2**0.5)
    assert latest["normal_250"] == pytest.approx(2.32634787 * np.sqrt(2 * np.mean(losses[-50:] ** 2)))
    weights = 0.94 ** (5 * np.arange(len(losses))[::-1])
    assert latest["ewma_94"] == pytest.approx(2.32634787 * np.sqrt(2 * np.average(losses**2, weights=weights)))
    assert not built.rows("from risk_backtests where horizon_days = 1")
    assert built.rows("from risk_backtests where horizon_days = 10")
    assert built.mapping("select check_name, severity from int_risk_quote_findings") == {
        "risk_quotes_not_daily": "warning"
    }


def test_a_price_and_a_rate_that_stop_are_named_with_their_positions(build):
    built = build(MARKETS / "var_position_prices_stop", "int_risk_quote_findings")
    found = built.mapping("select source_line, message from int_risk_quote_findings where severity = 'warning'")
    assert found.keys() == {2, 3}
    assert found[2].startswith("B has no new quote for 119 business days")
    assert "B in stock (risk_positions.csv, line 2)" in found[2]
    assert found[3].startswith("The rate of EUR has no new quote for 119 business days")


def test_other_paces_are_told_from_holidays(build):
    """Each security is its own portfolio, and all follow one walk with a daily deviation of 1%."""
    walk = dict(zip(DAYS, 100 * np.cumprod(1 + np.random.default_rng(2).normal(0, 0.01, len(DAYS))), strict=True))
    paces = {
        "holidays": {day: walk[day] for at, day in enumerate(DAYS) if at % 40 not in (7, 8, 9, 10, 11, 20)},
        "monthly": {day: walk[day] for day in DAYS[::21]},
        "filled": {day: walk[DAYS[at // 5 * 5]] for at, day in enumerate(DAYS)},
        "then_daily": {day: walk[day] for day in DAYS[:500:5] + DAYS[500:]},
        "frozen": {day: walk[min(day, DAYS[-30])] for day in DAYS},
        "late": {day: walk[day] for day in DAYS[100:]},
    }
    market = Market()
    for name, closes in paces.items():
        market.security(name, closes, parent=None, shares=None)
        market.add("risk_positions", portfolio_id=name, instrument_type="security", instrument_id=name, amount=1e6)
    built = build(market, "int_risk_quote_findings", "int_risk_findings", "risk_forecasts")
    assert built.mapping("select security_id, check_name from int_risk_quote_findings") == {
        **dict.fromkeys(("monthly", "filled", "then_daily"), "risk_quotes_not_daily"),
        "frozen": "risk_quote_stale",
    }
    assert built.value("select source_line from int_risk_findings where check_name = 'risk_position_starts_late'") == 7
    typical = built.mapping("""
        select portfolio_id, median(var) from risk_forecasts
        where source_id = 'historical_500' and confidence = 0.95 and horizon_days = 1 group by portfolio_id""")
    assert typical == pytest.approx(dict.fromkeys(paces, 16_449), rel=0.25)


def test_currencies_need_no_securities(tmp_path):
    market = Market()
    for at, day in enumerate(DAYS[:30]):
        market.add("fx_rates", date=day, currency="EUR", spot=0.9 + at % 2 / 100)
    market.add("risk_positions", portfolio_id="euro", instrument_type="currency", instrument_id="EUR", amount=1e6)
    command("run", market.write(tmp_path / "data"), "--out", tmp_path / "out", "--strict")
    assert (tmp_path / "out" / "current" / "risk_pnl.parquet").exists()


def test_firms_figures_need_no_market_and_give_basels_capital(build):
    """The firm reports on trading days, and its stressed VaR once a week."""
    days = [day for at, day in enumerate(DAYS[:100]) if at % 20 != 7]
    var = np.random.default_rng(4).uniform(90, 110, len(days))
    var[-1] = 1000
    market = Market()
    for at, day in enumerate(days):
        stressed = None if at % 5 else 2 * var[at]
        market.add(
            "risk_submissions", submitter_id="f", portfolio_id="own", date=day, var=var[at], stressed_var=stressed
        )
    *_, before, last = build(market, "risk_capital").rows("from risk_capital order by date")
    stressed = 2 * np.mean([var[at] for at in range(len(days) - 60, len(days)) if at % 5 == 0])
    assert before["var_charge"] == pytest.approx(3 * var[-61:-1].mean())
    assert last["risk_weighted_assets"] == pytest.approx(12.5 * (1000 + 3 * stressed))
    assert (last["add_on"], last["missing"]) == (None, "backtest, calibration")
