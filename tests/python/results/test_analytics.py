"""Performance against empyrical, and attribution, exposures and blends by hand."""

import duckdb
import empyrical
import numpy as np
import pytest

from indexbook.common.errors import Refusal
from indexbook.results.release import open_release
from support.market import Market, business_days
from support.random_market import random_market
from support.variables import TENDER_RULES

DAYS_A_YEAR = 261


def mean_month(returns):
    return (1 + returns).prod() ** (1 / len(returns)) - 1


def check_against_empyrical(out, index_id, parent_id):
    with open_release(out / "current") as release:
        rows = release.rows("from index_performance where index_id = ? and return_type = 'gross'", index_id)
        query = "select date, level from index_levels where index_id = ? and return_type = 'gross' and currency = 'USD'"
        own, parent = (
            release.db.execute(query, [each]).df().set_index("date").level.sort_index()
            for each in (index_id, parent_id)
        )
        history = release.db.execute("from index_risk_history where index_id = ? order by date", [index_id]).df()
    with duckdb.connect(str(out / "warehouse.duckdb"), read_only=True) as db:
        rates = db.sql("select date, rate from raw.short_rates where currency = 'USD' order by date").df()
    cash = rates.set_index("date").rate.reindex(own.index, method="ffill").shift() / DAYS_A_YEAR
    assert {"ytd", "1y", "inception"} <= {row["period"] for row in rows}
    for row in rows:
        levels = own[str(row["start_date"]) :]
        returns, benchmark = (series[levels.index].pct_change().dropna() for series in (own, parent))
        month_ends = [
            day
            for day in levels.index
            if (day + np.timedelta64(3 if day.weekday() == 4 else 1, "D")).month != day.month
        ]
        months = [series[month_ends].pct_change().dropna() for series in (own, parent)]
        weeks = [series[levels.index[levels.index.day_of_week == 4]].pct_change().dropna() for series in (own, parent)]
        rose = months[1] > 0
        years = (
            int(row["period"][:-1])
            if row["period"][0].isdigit()
            else (row["end_date"] - row["start_date"]).days / 365.25
        )
        expected = {
            "total_return": empyrical.cum_returns_final(returns),
            "annualized_return": empyrical.annual_return(returns, annualization=len(returns) / years),
            "annualized_volatility": empyrical.annual_volatility(returns, annualization=DAYS_A_YEAR),
            "sharpe_ratio": empyrical.sharpe_ratio(returns - cash[returns.index], annualization=DAYS_A_YEAR),
            "beta": empyrical.beta(returns, benchmark),
            "tracking_error": empyrical.annual_volatility(returns - benchmark, annualization=DAYS_A_YEAR),
            "information_ratio": empyrical.excess_sharpe(returns, benchmark) * DAYS_A_YEAR**0.5,
            "upside_capture": empyrical.up_capture(*months, period="monthly"),
            "downside_capture": empyrical.down_capture(*months, period="monthly"),
            "monthly_upside_capture": mean_month(months[0][rose]) / mean_month(months[1][rose]),
            "monthly_downside_capture": mean_month(months[0][~rose]) / mean_month(months[1][~rose]),
            "volatility_from_weeks": empyrical.annual_volatility(weeks[0], period="weekly"),
            "volatility_from_months": empyrical.annual_volatility(months[0], period="monthly"),
            "beta_from_weeks": empyrical.beta(*weeks),
            "beta_from_months": empyrical.beta(*months),
            "max_drawdown": empyrical.max_drawdown(returns),
        }
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-9)
        trough = (levels / levels.cummax()).idxmin()
        assert (row["drawdown_peak_date"], row["drawdown_trough_date"]) == (
            levels[:trough].idxmax().date(),
            trough.date(),
        )
    rolling = own.pct_change().rolling(90).std() * DAYS_A_YEAR**0.5
    np.testing.assert_allclose(history.volatility_90d, rolling, rtol=1e-8)
    np.testing.assert_allclose(
        history.relative_performance, own / own.iloc[0] / (parent[own.index] / parent[own.index[0]])
    )


@pytest.mark.reference
def test_performance_agrees_with_empyrical_on_real_data(shared_case):
    check_against_empyrical(shared_case("us_large_cap"), "us_multi_factor", "us_large_cap")


def test_performance_agrees_with_empyrical_on_the_demo(demo):
    check_against_empyrical(demo / "out", "libertyq_europe", "europe")


def two_sectors():
    """The parent is 60% A, 20% B and 20% C. The index holds A and B, half each. In June they return 10%, 0 and -10%."""
    market = Market()
    for security, shares, sector, change in (("A", 6, 10, 10), ("B", 2, 15, 0), ("C", 2, 15, -10)):
        closes = {day: 100 + change * (day.month > 5) for day in business_days("2020-05-28", "2020-07-31")}
        market.security(security, closes, shares=shares, gics_sector=sector)
    definition = {"target_count": 2, "issuer_cap": 0.5, "first_review_date": "2020-05-01"}
    return market.add("index_definitions", index_id="mine", parent_id="parent", **definition)


def test_attribution_exposures_and_blends_by_hand(build):
    market = two_sectors().add("blends", blend_id="mix", component_id="mine", weight="60%")
    market.add("blends", blend_id="mix", component_id="bonds", weight=0.4)
    for day, level in (("2020-05-01", 50), ("2020-06-28", 51), ("2020-07-15", 56.1)):
        market.add("external_levels", series_id="bonds", date=day, level=level)
    built = build(market)

    # The parent returns 4%: Energy 10% and Materials -5%. The index returns 5%.
    june = "from index_attribution where month_end = '2020-06-30' and dimension = 'sector'"
    remainder = {"Changes in the month": 0}
    assert built.mapping(f"select category, allocation {june}") == pytest.approx(
        {"Energy": -0.1 * (0.10 - 0.04), "Materials": 0.1 * (-0.05 - 0.04)} | remainder
    )
    assert built.mapping(f"select category, selection {june}") == pytest.approx(
        {"Energy": 0, "Materials": 0.5 * 0.05} | remainder
    )
    may = "from index_exposures where date = '2020-05-29'"
    assert built.mapping(f"select category, active_weight {may} and dimension <> 'factor'") == pytest.approx(
        {"Energy": -0.1, "Materials": 0.1, "US": 0, "All": 0}
    )
    # Sizes of 6, 2 and 2 standardize to sqrt(2), and minus half of that.
    size = built.value(f"select active_exposure {may} and category = 'size'")
    assert size == pytest.approx(-0.1 * 1.5 * 2**0.5)
    # June: 0.6 * 5% + 0.4 * 2%. The mix is then restored, and bonds gain 10% by their last date.
    (last,) = built.rows("from blend_levels where return_type = 'gross' order by date desc limit 1")
    assert str(last["date"]) == "2020-07-15"
    assert (last["level"], last["benchmark_level"]) == pytest.approx((1038 * 1.04, 1032 * 1.04))
    query = "select total_return from index_performance where index_id = 'mix' and return_type = 'net'"
    assert built.value(query) == pytest.approx(1.038 * 1.04 - 1)

    assert not built.broken_rules()
    built.db.execute("update index_attribution set selection = selection + 0.001")
    built.db.execute("update review_explanations set roe_contribution = roe_contribution + 0.001")
    assert built.broken_rules() == {
        "attribution_follows_from_holdings_and_prices",
        "contributions_add_up_to_the_composite",
    }


def test_figures_in_other_currencies_follow_those_levels_and_their_cash(build):
    market = random_market(0).add("blends", blend_id="mix", component_id="capped", weight=1)
    built = build(market, "index_performance", "index_returns", "index_holdings", **TENDER_RULES["offer_ratio"])
    for mart in ("index_performance", "index_returns"):
        currencies = built.mapping(
            f"select index_id, list(distinct currency order by currency) from {mart}_by_currency group by 1"
        )
        assert currencies["capped"] == currencies["world"] == ["EUR", "LOCAL", "USD"]
        assert (currencies["mix"], len(currencies["broad_hedged"])) == (["EUR", "USD"], 1)
        assert not built.rows(f"select index_id from {mart} group by 1 having count(distinct currency) > 1")
    rates = built.db.sql("from int_currency_rates").df().pivot(index="date", columns="currency", values="short_rate")
    weights = (
        built.db.sql("""
        select date, currency, sum(weight) as weight from index_holdings
        join (from int_security_ids join int_listings using (security_key)) using (security_id)
        where index_id = 'capped' group by all""")
        .df()
        .pivot(index="date", columns="currency", values="weight")
    )
    for currency, rate in (("EUR", rates.EUR.fillna(0)), ("LOCAL", (weights * rates).sum(axis=1))):
        chosen = f"return_type = 'net' and currency = '{currency}'"
        levels = (
            built.db.sql(f"from index_levels where {chosen}")
            .df()
            .pivot(index="date", columns="index_id", values="level")
        )
        own, parent = (levels.dropna(subset="capped")[each].pct_change().dropna() for each in ("capped", "world"))
        cash = rate.shift()[own.index] / DAYS_A_YEAR
        (row,) = built.rows(
            f"from index_performance_by_currency where index_id = 'capped' and period = 'inception' and {chosen}"
        )
        assert (row["total_return"], row["beta"], row["max_drawdown"], row["sharpe_ratio"]) == pytest.approx(
            (
                empyrical.cum_returns_final(own),
                empyrical.beta(own, parent),
                empyrical.max_drawdown(own),
                empyrical.sharpe_ratio(own - cash, annualization=DAYS_A_YEAR),
            ),
            rel=1e-9,
        )
        years = f"from index_returns_by_currency where index_id = 'capped' and period like '2%' and {chosen}"
        assert built.value(f"select product(1 + total_return) - 1 {years}") == pytest.approx(row["total_return"])
    query = "select total_return from index_performance_by_currency where period = 'inception' and currency = 'EUR'"
    in_euros = [built.value(f"{query} and return_type = 'net' and index_id = '{each}'") for each in ("mix", "capped")]
    assert in_euros[0] == pytest.approx(in_euros[1])


def test_a_blend_that_makes_no_sense_is_refused(build):
    with pytest.raises(Refusal) as refusal:
        build(two_sectors().add("blends", blend_id="mix", component_id="gold", weight=0.5), "blend_levels")
    assert "blends.csv, line 2: component_id gold of mix is neither" in str(refusal.value)
    assert "the weights of mix sum to 0.5" in str(refusal.value)
