"""VaR, dispersion, calibration and backtests, against NumPy and SciPy."""

import shutil

import duckdb
import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view
from scipy import stats

from indexbook.common.errors import Refusal
from support.commands import SHARED
from support.engine import Warehouse
from support.market import Market, business_days

RISK = ("risk_forecasts", "risk_calibration", "risk_backtests", "int_risk_findings")
DAYS = business_days("2010-01-01", "2021-12-31")


def ewma(pnl, decay):
    total = weight = 0
    volatilities = []
    for amount in pnl:
        total, weight = decay * total + amount**2, decay * weight + 1
        volatilities.append((total / weight) ** 0.5)
    return np.array(volatilities)


def by_numpy(pnl, confidence):
    """Each model's one-day VaR and expected shortfall, up to the last day."""

    def historical(losses, days):
        windows = sliding_window_view(losses, days)
        var = np.quantile(windows, confidence, axis=1)
        return np.array([var, np.mean(windows, axis=1, where=windows >= var[:, None])])

    def normal(volatility):
        z = stats.norm.ppf(confidence)
        return np.array([volatility * z, volatility * stats.norm.pdf(z) / (1 - confidence)])

    fast = ewma(pnl, 0.94)
    return {
        "historical_250": historical(-pnl, 250),
        "historical_500": historical(-pnl, 500),
        "normal_250": normal(np.sqrt(sliding_window_view(pnl**2, 250).mean(axis=1))),
        "ewma_94": normal(fast[249:]),
        "ewma_97": normal(ewma(pnl, 0.97)[249:]),
        "filtered_historical": historical(-pnl[250:] / fast[249:-1], 250) * fast[499:],
    }


def check_forecasts(built, portfolio, pnl):
    for confidence in (0.95, 0.975, 0.99):
        expected = by_numpy(pnl, confidence)
        for model, figures in expected.items():
            query = """select var, expected_shortfall, stressed_var from risk_forecasts
                where portfolio_id = ? and source_id = ? and confidence = ? and horizon_days = 10 order by date"""
            found = np.array(built.db.execute(query, [portfolio, model, confidence]).fetchall()).T / 10**0.5
            np.testing.assert_allclose(found[:2], figures, rtol=1e-9)
            family = expected["historical_250" if "historical" in model else "normal_250"][0]
            np.testing.assert_allclose(found[2], np.maximum.accumulate(family)[-found.shape[1] :], rtol=1e-9)


def check_backtests(built, portfolio, pnl):
    days = [row["date"] for row in built.rows("from risk_pnl where portfolio_id = ? order by date", portfolio)]
    forecasts = {confidence: by_numpy(pnl, confidence) for confidence in (0.95, 0.975, 0.99)}
    # The real data has holidays, on which nothing moves.
    traded = np.flatnonzero(np.abs(pnl) > 1e-6)
    rows = built.rows("from risk_backtests where portfolio_id = ? and source_type = 'model'", portfolio)
    assert {row["horizon_days"] for row in rows} == {1, 10, 250}
    for row in rows:
        horizon, chance = row["horizon_days"], 1 - row["confidence"]
        at = traded[(traded >= days.index(row["first_date"])) & (traded <= days.index(row["last_date"]))][::horizon]
        var = forecasts[row["confidence"]][row["source_id"]][0][at - len(pnl)] * horizon**0.5
        outcomes = np.array([pnl[traded[traded > day][:horizon]].sum() for day in at])
        hits = -outcomes > var
        assert (row["observations"], row["exceptions"]) == (len(hits), hits.sum())
        kupiec = 2 * (stats.bernoulli.logpmf(hits, hits.mean()) - stats.bernoulli.logpmf(hits, chance)).sum()
        pairs = stats.contingency.crosstab(hits[:-1], hits[1:]).count
        independence = stats.chi2_contingency(pairs, correction=False, lambda_="log-likelihood").statistic
        expected = {
            "kupiec_p_value": stats.chi2.sf(kupiec, 1),
            "christoffersen_p_value": stats.chi2.sf(independence, 1),
            "conditional_coverage_p_value": stats.chi2.sf(kupiec + independence, 2),
            "bias_statistic": np.std(outcomes / var * stats.norm.ppf(row["confidence"]), ddof=1),
        }
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.reference
def test_forecasts_and_backtests_on_real_data(build, tmp_path):
    source = SHARED / "cases" / "us_large_cap"
    data = shutil.copytree(source / "input", tmp_path / "data", copy_function=shutil.copyfile)
    (data / "risk_positions.csv").write_text(
        "portfolio_id,instrument_type,instrument_id,amount\nus,index,us_large_cap,1e6\n"
    )
    query = """select level from read_parquet(?) where index_id = 'us_large_cap' and return_type = 'gross'
        and currency = 'USD' order by date"""
    levels = duckdb.execute(query, [str(source / "expected" / "index_levels.parquet")]).fetchnumpy()["level"]
    built, pnl = build(data, *RISK, threads=2), 1e6 * (levels[1:] / levels[:-1] - 1)
    check_forecasts(built, "us", pnl)
    check_backtests(built, "us", pnl)


def normal_market(days=DAYS):
    """One security with a daily deviation of 1%, held for a million dollars."""
    returns = np.random.default_rng(1).normal(0, 0.01, len(DAYS) - 1)
    market = Market().security("A", dict(zip(days, 100 * np.cumprod(np.r_[1, 1 + returns]), strict=False)))
    for portfolio, amount in (("long", 1e6), ("short", -2e6)):
        market.add(
            "risk_positions", portfolio_id=portfolio, instrument_type="security", instrument_id="A", amount=amount
        )
    return market, 1e6 * returns


def submit(market, firm, portfolio, day, var, **terms):
    market.add("risk_submissions", submitter_id=firm, portfolio_id=portfolio, date=day, var=var, **terms)


def test_on_normal_returns_the_models_hold_and_one_that_halves_the_volatility_is_red(build):
    market, pnl = normal_market()
    for day in DAYS[-600:]:
        submit(market, "true", "long", day, 1e4 * stats.norm.ppf(0.99), horizon_days=1)
        submit(market, "half", "long", day, 0.5e4 * stats.norm.ppf(0.99), horizon_days=1)
    for at in (300, 305, 310, 319, 330):
        submit(market, "irregular", "long", DAYS[at], 1)
    built = build(market, *RISK)

    check_forecasts(built, "long", pnl)
    check_backtests(built, "long", pnl)
    whole = "from risk_backtests where portfolio_id = 'long' and window_name = 'all'"
    for row in built.rows(f"{whole} and horizon_days = 1 and source_id in ('normal_250', 'ewma_97', 'true')"):
        low, high = stats.binom.interval(0.99, row["observations"], 1 - row["confidence"])
        assert low <= row["exceptions"] <= high
    zones = built.mapping(
        """select source_id, basel_zone from risk_backtests where window_name = 'latest_250' and
            source_type = 'submitter'"""
    )
    assert zones["half"] == "red"
    assert zones["true"] != "red"
    for row in built.rows("from risk_backtests where basel_zone is not null"):
        add_on = {5: 0.4, 6: 0.5, 7: 0.65, 8: 0.75, 9: 0.85}.get(row["exceptions"], float(row["exceptions"] > 9))
        assert (row["basel_zone"], row["basel_add_on"]) == ({0: "green", 1: "red"}.get(add_on, "yellow"), add_on)
    # Of days 300, 305, 310, 319 and 330, the ten-day periods from 300, 310 and 330 do not overlap.
    assert built.value(f"select observations {whole} and source_id = 'irregular'") == 3

    var = by_numpy(pnl, 0.99)["historical_250"][0]
    exceptions = int((-pnl[-250:] > var[-251:-1]).sum())
    multiplier = 3 + {5: 0.4, 6: 0.5, 7: 0.65, 8: 0.75, 9: 0.85}.get(exceptions, float(exceptions > 9))
    charge = sum(max(each[-1], multiplier * each[-60:].mean()) for each in (var, np.maximum.accumulate(var)))
    latest = "from risk_capital where portfolio_id = 'long' and date = ? and source_id = ?"
    assert built.value(f"select capital_charge {latest}", DAYS[-1], "historical_250") == pytest.approx(charge * 10**0.5)
    assert built.value(f"select multiplier {latest}", DAYS[-1], "half") == 4

    earlier = build(normal_market(DAYS[:900])[0], "risk_forecasts")
    query = """select source_id, portfolio_id, date, confidence, horizon_days, [var, expected_shortfall,
        stressed_var] from risk_forecasts where source_type = 'model' and date <= ? order by all"""
    before, after = (each.db.execute(query, [DAYS[899]]).fetchall() for each in (earlier, built))
    assert [row[:5] for row in before] == [row[:5] for row in after]
    np.testing.assert_allclose([row[5] for row in before], [row[5] for row in after], rtol=1e-12)


def test_a_firm_at_four_fifths_of_the_median_has_its_book_restated_by_a_quarter(build):
    market, pnl = normal_market(DAYS[:601])
    day = DAYS[600]
    for portfolio, amounts in (("long", pnl[:600]), ("short", -2 * pnl[:600])):
        # With the firm's own figure as the lowest of seven, the median is the third lowest model's.
        models = sorted(figures[0][-1] * 10**0.5 for figures in by_numpy(amounts, 0.99).values())
        submit(market, "Firm", portfolio, day, 0.8 * models[2])
    submit(market, "Firm", "mine", day, 1000)
    submit(market, "Odd", "long", day, 1, horizon_days=7)
    submit(market, "Odd", "long", day, 1, confidence=0.9)
    submit(market, "Odd", "long", "2012-01-07", 1)
    submit(market, "Odd", "long", DAYS[100], 1)
    submit(market, "Odd", "mine", day, 1)
    market.add("risk_models", model_id="historical_900", method="historical", window_days=900)
    built = build(market, *RISK)

    (row,) = built.rows("from risk_calibration")
    assert (row["benchmark_count"], row["calibration"], row["restated_var"]) == pytest.approx((2, 0.8, 1250))
    (spread,) = built.rows("from risk_dispersion where source_id = 'Firm' and portfolio_id = 'short'")
    figures = [0.8 * models[2], *models]
    assert [
        spread[name]
        for name in ("source_count", "minimum_var", "median_var", "maximum_var", "coefficient_of_variation")
    ] == pytest.approx([7, min(figures), models[2], max(figures), stats.variation(figures, ddof=1)])
    messages = "\n".join(row["message"] for row in built.rows("from int_risk_findings"))
    for cause in (
        *("no horizon of 7 days", "no confidence level of 0.9", "not a business day", "no forecast for that day"),
        *("no benchmark figure on that day", "too few for a forecast by historical_900"),
    ):
        assert cause in messages
    assert not built.rows("from risk_forecasts where source_id = 'historical_900'")


def test_pnl_is_in_dollars_with_dividends_and_through_events(build):
    days = DAYS[:5]
    market = Market().security("A", dict(zip(days, (100, 49, 49, 98), strict=False)), country="GB", currency="GBX")
    market.security("B", {days[4]: 1}).add("dividends", security_id="A", ex_date=days[1], amount=4)
    market.add("corporate_events", security_id="A", date=days[1], event_type="split", ratio=2)
    market.add("corporate_events", security_id="A", date=days[3], event_type="delisting")
    market.add("fx_rates", date=days[0], currency="GBP", spot=1).add("fx_rates", date=days[2], currency="GBP", spot=0.8)
    market.add("risk_positions", portfolio_id="p", instrument_type="security", instrument_id="A", amount=1000)
    market.add("risk_positions", portfolio_id="p", instrument_type="currency", instrument_id="gbp", amount=-400)
    built = build(market, "int_risk_findings")
    assert built.mapping("select date, pnl from risk_pnl") == pytest.approx(
        dict(zip(days[1:], (20, 250 - 100, 1000, 0), strict=True))
    )
    assert built.rows("from int_risk_findings where check_name = 'risk_position_ended'")


def test_an_unknown_instrument_and_a_model_with_no_decay_are_refused(build):
    market, _ = normal_market(DAYS[:3])
    market.add("risk_positions", portfolio_id="p", instrument_type="index", instrument_id="ftse", amount=1)
    with pytest.raises(Refusal) as refusal:
        build(market.add("risk_models", model_id="mine", method="ewma"), "risk_pnl")
    assert "risk_positions.csv, line 4: the index ftse in p is unknown" in str(refusal.value)
    assert "risk_models.csv, line 2: the model mine needs a decay" in str(refusal.value)


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("expected_shortfall_is_at_least_var", "update risk_forecasts set expected_shortfall = var * 0.99"),
        ("no_forecast_rests_on_too_short_a_history", "update risk_forecasts set date = date - 7"),
        ("backtests_do_not_overlap", "update risk_backtests set observations = observations + 1"),
        ("backtests_count_the_listed_exceptions", "delete from risk_exceptions where month(date) = 3"),
        ("capital_follows_basels_formula", "update risk_capital set capital_charge = var_charge"),
        ("capital_multiplier_follows_the_backtest", "update risk_capital set multiplier = 3"),
    ],
)
def test_each_rule_check_fails_on_data_that_breaks_it(fails_after, rule, change):
    assert fails_after(rule, change)


def test_the_demos_firms_are_calibrated_in_the_order_of_their_biases(demo_out):
    warehouse = Warehouse(demo_out / "warehouse.duckdb", {})
    with warehouse.db:
        latest = warehouse.mapping("select submitter_id, arg_max(calibration, date) from risk_calibration group by 1")
        capital = warehouse.mapping("""
            select source_id, arg_max([capital_charge, calibrated_capital_charge], date) from risk_capital
            where portfolio_id = 'own_book' group by 1""")
    # All four hold the same book, and only their models differ.
    reported, calibrated = np.array(list(capital.values())).T
    assert reported.max() / reported.min() > 2.5
    assert calibrated.max() / calibrated.min() < 1.1
    assert sorted(latest, key=latest.get) == ["Firm D", "Firm B", "Firm A", "Firm C"]
