"""The valuation-based and transaction-linked indicators, worked out by hand and against NumPy."""

import csv
import json
import shutil
from datetime import date, datetime

import duckdb
import numpy as np
import pytest

from indexbook.common.errors import Refusal
from indexbook.demo.property import TRUE_PRICES
from indexbook.results.release import open_release
from support.commands import SHARED, indexbook
from support.properties import PROPERTY, Portfolio, quarter_end, series
from support.variables import OTHER_CHOICES


def test_interpolation_and_capital_growth(build):
    market = Portfolio()
    for name in "ABCDE":
        market.asset(name, dict.fromkeys(range(5), 100))
    # From 100 to 130 with 10 spent in the second quarter: 20 is growth, 5 a quarter.
    market.asset("yearly", {0: 100, 4: 130}).flow("yearly", 2, capital_expenditure=10)
    market.asset("sold", {0: 50, 1: 50}).deal("sold", 2, "sale", 60).flow("sold", 2, net_income=8)
    market.asset("bought", {2: 42, 3: 42, 4: 42}).deal("bought", 2, "purchase", 40).flow(
        "bought", 3, capital_receipts=2
    )
    market.add("property_valuations", asset_id="A", date="2020-01-31", value=999)
    market.asset("lapsed", {0: 10})
    built = build(market, *PROPERTY)

    interpolated = built.rows("select value from int_property_quarters where is_interpolated order by quarter")
    assert [row["value"] for row in interpolated] == [105, 120, 125]
    standard = series(built, "standard_vbi")
    # In the second quarter: 5 on the yearly asset, 10 on the sale and 2 on the purchase, over 655 and 50 spent.
    growths = [5 / 650, 17 / 705, 7 / 662, 5 / 667]
    assert [row["growth"] for row in standard] == pytest.approx([None, *growths])
    assert [row["level"] for row in standard] == pytest.approx(100 * np.cumprod([1, *np.add(1, growths)]))
    assert (standard[2]["income_return"], standard[2]["total_return"]) == pytest.approx((8 / 705, 25 / 705))
    assert (standard[2]["asset_count"], standard[2]["interpolated_count"]) == (8, 1)
    assert [row["level"] for row in series(built, "continuous_vbi")] == pytest.approx(
        np.array([600, 605, 620, 625, 630]) / 6
    )
    assert [row["level"] for row in series(built, "quarterly_valued_vbi")] == [100] * 5
    assert {row["suppression_reason"] for row in series(built, "tli")} == {"too_few_sales"}


def test_nothing_is_interpolated_across_a_time_when_the_asset_was_not_held(build):
    market = Portfolio().asset("A", {0: 100, 1: 100, 3: 1, 6: 200, 8: 220})
    built = build(market.deal("A", 2, "sale", 110).deal("A", 5, "purchase", 190), *PROPERTY)
    assert built.mapping("select value, is_interpolated from int_property_quarters where not is_sold") == {
        100: False, 200: False, 210: True, 220: False,
    }  # fmt: skip
    assert "1 of the valuations in GB fall" in built.value(
        "select message from int_property_findings where severity = 'warning'"
    )


def test_the_decks_case(build):
    """A VBI of 106.7 and a premium of 3.6% give 110.5. After a premium of 5.9% and -0.1% of growth, the
    TLI falls 2.3%."""
    market, path = Portfolio(), [100, 100, 100, 100, 100, 106.7 / 0.999, 106.7]
    for number in range(5):
        market.asset(f"held{number}", {quarter: value * (number + 1) for quarter, value in enumerate(path)})
    # Sales in quarters 4 and 6 make the fits of quarters 5 and 6. Each fetches a fixed multiple of its valuation.
    for quarter, multiple in ((4, 1.059 * path[5] / 100), (6, 1.036 * path[6] / 100)):
        for number in range(1, 11):
            name = f"sold{quarter}-{number}"
            market.asset(name, {quarter - 2: 10 * number}).deal(name, quarter, "sale", 10 * number * multiple)
    market.asset("wild", {4: 10}).deal("wild", 6, "sale", 15.1)
    market.asset("interpolated", {3: 1e-9, 5: 1e-9}).deal("interpolated", 6, "sale", 1e-9)
    built = build(market, *PROPERTY)

    last = series(built, "tli")[-1]
    assert (last["premium"], last["level"], last["growth"]) == pytest.approx(
        (0.036, 106.7 * 1.036, 0.999 * 1.036 / 1.059 - 1), abs=1e-9
    )
    assert (round(last["level"], 1), round(100 * last["growth"], 1)) == (110.5, -2.3)
    (fit,) = built.rows("from property_regressions where quarter_end = ?", quarter_end(6))
    assert (fit["sales_used"], fit["sales_dropped"]) == (10, 2)
    assert built.mapping("select year, quarters_with_enough_sales from property_tli_feasibility") == {
        2019: 0,
        2020: 1,
        2021: 2,
    }
    messages = [row["message"] for row in built.rows("from int_property_findings")]
    assert sum(message.startswith("1 of the sales in GB cannot be used") for message in messages) == 2


def check_regressions(build, sales, form):
    """`sales` are (day, sector, valuation, price). Gives the warehouse."""
    market = Portfolio()
    for number, (day, sector, valuation, price) in enumerate(sales):
        quarter = (day.year - 2020) * 4 + (day.month + 2) // 3
        market.asset(f"sale{number}", {quarter - 2: valuation}, sector=sector)
        market.add("property_transactions", asset_id=f"sale{number}", date=day, kind="sale", price=price)
    for number in range(6):
        market.asset(f"held{number}", dict.fromkeys(range(12), 1e5 * (number + 1)), sector=sales[0][1])
    built = build(market, *PROPERTY, **(OTHER_CHOICES if form == "plain" else {}))
    fits = built.rows("from property_regressions where status = 'fitted'")
    assert len(fits) >= 3
    scale = np.log if form == "log" else np.array
    for fit in fits:
        end = fit["quarter_end"]
        window = [sale for sale in sales if 0 <= (end.year - sale[0].year) * 12 + end.month - sale[0].month < 6]
        _, sectors, valuations, prices = zip(
            *(sale for sale in window if abs(sale[3] / sale[2] - 1) <= 0.5), strict=True
        )
        sectors = np.array(sectors if form == "log" else ["All"] * len(prices))
        names, y = sorted(set(sectors)), scale(prices)
        design = np.column_stack([*(sectors == name for name in names), scale(valuations)])
        coefficients = np.linalg.lstsq(design, y, rcond=None)[0]
        variance = np.sum((y - design @ coefficients) ** 2) / (len(y) - len(coefficients))
        expected = {
            "slope": coefficients[-1],
            "intercept": np.mean(design[:, :-1] @ coefficients[:-1]),
            "standard_error": variance**0.5,
            "slope_standard_error": (variance * np.linalg.inv(design.T @ design)[-1, -1]) ** 0.5,
            "r_squared": 1 - np.var(y - design @ coefficients) / np.var(y),
            "sales_used": len(y),
            "sales_dropped": len(window) - len(y),
        }
        assert {name: fit[name] for name in expected} == pytest.approx(expected, rel=1e-8)
        intercepts = dict(zip(names, coefficients, strict=False))
        if fit["sector_intercepts"]:
            assert json.loads(fit["sector_intercepts"]) == pytest.approx(intercepts, rel=1e-8)
        held = 1e5 * np.arange(1, 7)
        fitted = intercepts[sales[0][1] if form == "log" else "All"] + coefficients[-1] * scale(held)
        predicted = np.exp(fitted + variance / 2) if form == "log" else fitted
        (row,) = (row for row in series(built, "tli") if row["quarter_end"] == end)
        assert row["premium"] == pytest.approx(predicted.sum() / held.sum() - 1, rel=1e-8)


@pytest.mark.parametrize("form", ["log", "plain"])
def test_the_regression_matches_numpy(build, form):
    rng = np.random.default_rng(3)
    valuations = rng.lognormal(13, 1, 90)
    prices = valuations * rng.lognormal(0.05, 0.25, 90)
    days = [date(2022, 2 + 3 * (number % 3), 1) for number in range(90)]
    check_regressions(build, list(zip(days, ["Office", "Retail"] * 45, valuations, prices, strict=True)), form)


@pytest.mark.reference
@pytest.mark.parametrize("form", ["log", "plain"])
def test_the_regression_matches_numpy_on_real_sales(build, form):
    with (SHARED / "data" / "connecticut_commercial_sales_2022.csv").open() as file:
        rows = [
            row for row in csv.DictReader(file) if float(row["Assessed Value"]) > 0 and float(row["Sale Amount"]) > 0
        ]
    sales = [
        (
            datetime.strptime(row["Date Recorded"], "%m/%d/%Y").date(),
            row["Property Type"],
            float(row["Assessed Value"]) / 0.7,
            float(row["Sale Amount"]),
        )
        for row in rows
    ]
    check_regressions(build, sales, form)


def test_what_cannot_be_true_is_refused_by_name(build):
    with pytest.raises(Refusal, match=r"line 2, column value: '0' must be above 0 \(asset_id A\)"):
        build(Portfolio().asset("A", {0: 0}), *PROPERTY)
    market = (
        Portfolio()
        .asset("A", {0: 1})
        .deal("A", 1, "sale", 1)
        .deal("A", 3, "sale", 1)
        .asset("B", {0: 1}, currency="EUR")
    )
    with pytest.raises(Refusal, match="line 3: A is sold a second time") as refusal:
        build(market, *PROPERTY)
    assert "the assets of GB are in EUR and GBP" in str(refusal.value)


def test_a_folder_of_property_tables_is_a_whole_input_and_the_tli_is_closer_to_the_truth(demo, tmp_path):
    data = shutil.copytree(
        demo / "data", tmp_path / "data", ignore=lambda _, names: [name for name in names if "property" not in name]
    )
    assert "Property prices" in indexbook("run", data, "--out", tmp_path / "out")
    folder = tmp_path / "out" / "current"
    with open_release(folder) as release:
        assert not {"reviews", "risk_forecasts"} & release.manifest["tables"].keys()
        errors = release.rows(
            """select market_id, indicator, stddev(ln(own.level / truth.level)) as error
            from property_indicators as own join read_csv(?) as truth on market_id = country and
            own.quarter_end = truth.quarter_end
            where sector = 'All' and market_id <> 'IE' group by all""",
            str(data / f"{TRUE_PRICES}.csv"),
        )
        volatility = release.rows("from property_volatility where market_id <> 'IE'")
    errors = {(row["market_id"], row["indicator"]): row["error"] for row in errors}
    assert all(errors[country, "tli"] < errors[country, "continuous_vbi"] for country in ("GB", "DE", "FR", "SE"))
    assert len(volatility) == 5
    assert all(row["tli_volatility"] > row["vbi_volatility"] for row in volatility)
    for file in folder.glob("*.parquet"):
        assert "P00" not in str(duckdb.execute("from read_parquet(?)", [str(file)]).fetchall()), "an asset is named"


def test_awkward_histories(build):
    """Each country is a flat market of five assets at 100, with one oddity."""
    market = Portfolio()
    for country in ("AT", "BE", "CH", "DE"):
        for number in range(5):
            market.asset(f"{country}{number}", dict.fromkeys(range(3), 100), country=country)
    market.deal("AT0", 1, "sale", 100).deal("AT0", 1, "purchase", 100).deal("AT0", 5, "sale", 100)
    market.asset("flip", {}, country="BE").deal("flip", 1, "purchase", 100).deal("flip", 1, "sale", 100)
    market.add("property_transactions", asset_id="flip", date=quarter_end(1), kind="purchase", price=100)
    market.asset("site", {-2: 10, 2: 50}, country="CH").flow("site", 2, capital_expenditure=100)
    market.add("property_valuations", asset_id="DE0", date="2020-07-31", value=100)
    built = build(market, *PROPERTY)
    query = "select market_id, indicator, list(growth order by quarter_end) from property_indicators"
    growths = built.mapping(f"{query} where sector = 'All' and year(quarter_end) = 2020 group by all")
    assert [growths[country, "standard_vbi"] for country in ("AT", "BE", "CH")] == [[0, 0]] * 3
    assert growths["DE", "continuous_vbi"] == [0, 0]
    checks = {row["check_name"] for row in built.rows("from int_property_findings")}
    assert checks == {
        "property_sales_dropped",
        "property_not_interpolated",
        "property_quarter_incomplete",
        "property_cash_flow_outlier",
    }


def test_equal_valuations_give_the_mean_ratio_and_a_wild_fit_gives_no_tli(build):
    market = Portfolio()
    for country, odd_valuation, odd_price in (("GB", 100, 105), ("FR", 100.01, 120)):
        for number in range(5):
            market.asset(f"{country} held {number}", dict.fromkeys(range(3), 1000), country=country)
        for number, (valuation, price) in enumerate([(100, 105)] * 9 + [(odd_valuation, odd_price)]):
            name = f"{country} sold {number}"
            market.asset(name, {0: valuation}, country=country).deal(name, 2, "sale", price)
    built = build(market)
    assert series(built, "tli")[-1]["premium"] == pytest.approx(0.05)
    query = "select arg_max(suppression_reason, quarter_end) from property_indicators where market_id = 'FR'"
    assert built.value(query) == "implausible_premium"
    assert not built.broken_rules()
