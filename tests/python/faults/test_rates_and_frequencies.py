"""Forwards that are stale or wrong, series that are not daily, and holidays."""

from pathlib import Path
from statistics import stdev

import pytest
from pytest import approx

from indexbook.results.release import open_release
from support.commands import command
from support.market import Market, business_days
from support.small_markets import findings, levels_of

MARKETS = Path(__file__).parent / "markets"
DAYS = business_days("2024-01-31", "2024-07-31")
PARITY = 1 / (1 + 0.05 / 12)

# By currency, its first spot, and its forward from the day's number and spot. Each loses a tenth in half a year.
FORWARDS = {
    "JPY": (146, lambda day, spot: spot * PARITY if day <= 21 else None),
    "CZK": (23, lambda day, spot: spot * PARITY if day <= 21 else None),
    "EUR": (0.8, lambda day, spot: 1 / (spot * PARITY)),
    "CHF": (0.8, lambda day, spot: 1 / (spot * PARITY)),
    "SEK": (10, lambda day, spot: 100 * spot * PARITY),
    "NOK": (10, lambda day, spot: 10_000 * spot * (1 - PARITY)),
    "DKK": (7, lambda day, spot: spot / PARITY),
    "PLN": (4, lambda day, spot: 4 * PARITY),
    "AUD": (1.5, lambda day, spot: spot * PARITY * (1.03 if day == 21 else 1)),
    "CAD": (1.3, lambda day, spot: spot * PARITY * (1 - 0.01 / 12 + 0.003 * (day % 3 - 1))),
}
WITHOUT_A_RATE = {"CZK", "CHF"}


@pytest.fixture(scope="module")
def hedges(build_shared):
    market = Market().add("short_rates", date=DAYS[0], currency="USD", rate=0.05)
    for currency, (first_spot, forward) in FORWARDS.items():
        closes = {day: 100 + number % 2 / 100 for number, day in enumerate(DAYS)}
        market.security(f"of_{currency}", closes, parent=f"in_{currency}", currency=currency)
        market.add("hedged_indexes", index_id=currency, underlying_index_id=f"in_{currency}")
        if currency not in WITHOUT_A_RATE:
            market.add("short_rates", date=DAYS[0], currency=currency, rate=0)
        for number, day in enumerate(DAYS):
            spot = first_spot * (1 + 14 / 146 * number / 130)
            market.add("fx_rates", date=day, currency=currency, spot=spot, forward_1m=forward(number, spot))
    market.security("monthly", {day: 100 + day.month for day in DAYS[::21]} | {DAYS[-1]: 108}, parent="in_dollars")
    return build_shared(market, "data_quality_findings", "index_levels")


def warnings_about(built, subject):
    query = "from data_quality_findings where severity = 'warning' and starts_with(message, ?)"
    return {row["check"]: row["message"] for row in built.rows(query, subject)}


@pytest.mark.parametrize(("currency", "words"), [("JPY", "by interest parity"), ("CZK", "no CZK short rate")])
def test_a_hedge_goes_on_earning_its_carry_when_the_forwards_stop(hedges, currency, words):
    # Six months of 5% a year. The stale quote itself would give 1194.5.
    assert levels_of(hedges, currency)["2024-07-31"] == approx(1025.2, abs=0.05)
    message = warnings_about(hedges, f"The {currency} ")["stale_forward"]
    assert "forward of 2024-02-29 (fx_rates.csv, line" in message
    assert words in message


@pytest.mark.parametrize(
    ("currency", "check", "words"),
    [
        ("EUR", "forward_far_from_spot", "upside down"),
        ("CHF", "forward_far_from_spot", "upside down"),
        ("SEK", "forward_far_from_spot", "100 times the true rate"),
        ("NOK", "forward_far_from_spot", "forward points"),
        ("DKK", "forward_disagrees_with_rates", "the right sign"),
        ("PLN", "forward_disagrees_with_rates", "repeats the forward"),
        ("AUD", "forward_disagrees_with_rates", "on 1 day. On 2024-02-29"),
    ],
)
def test_a_wrong_forward_gets_one_warning_with_its_cause(hedges, currency, check, words):
    found = warnings_about(hedges, f"The {currency} forward")
    assert list(found) == [check]
    assert words in found[check]


def test_a_basis_of_one_percent_and_some_noise_are_no_fault(hedges):
    assert not warnings_about(hedges, "The CAD ")


def test_monthly_closes_in_a_daily_market_are_named(hedges):
    (message,) = findings(hedges, "closes_not_daily")
    assert "has monthly closes" in message
    assert "closes_not_daily" in warnings_about(hedges, "monthly")


def test_a_weekly_market_has_weekly_risk_figures_and_a_series_that_stops_is_named(build):
    fridays = [day for day in DAYS if day.weekday() == 4]
    market = Market().security("A", {day: 100 + 10 * (number % 2) for number, day in enumerate(fridays)})
    for series, days in {"holed": DAYS[:20] + DAYS[40:], "ended": DAYS[:60]}.items():
        market.add("blends", blend_id=f"of_{series}", component_id=series, weight=1)
        for day in days:
            market.add("external_levels", series_id=series, date=day, level=day.toordinal())
    built = build(market, "data_quality_findings", "index_performance")
    (row,) = built.rows("from index_performance where index_id = 'parent' and return_type = 'net'")
    returns = [-1 / 11 if number % 2 else 0.1 for number in range(len(fridays) - 1)]
    assert (row["return_frequency"], row["annualized_volatility"]) == ("weekly", approx(stdev(returns) * 52**0.5))
    (message,) = findings(built, "closes_not_daily")
    assert "The whole market has weekly closes" in message
    ended, holed = findings(built, "stale_external_level")
    assert "after 2024-04-23 (external_levels.csv, line 172)" in ended
    assert "21 business days after 2024-02-27 (external_levels.csv, line 21)" in holed


def test_a_month_end_on_a_sunday_stays_in_its_year(build):
    built = build(MARKETS / "blend_month_end_on_weekend", "blend_levels")
    levels = built.mapping("select cast(date as varchar), level from blend_levels where return_type = 'net'")
    assert (levels["2023-12-29"], levels["2024-02-29"]) == approx((1050, 997.5), abs=0.06)


def test_a_blend_with_a_monthly_series_has_monthly_risk_and_eight_days_are_not_a_year(tmp_path):
    command("run", MARKETS / "blend_with_monthly_series", "--out", tmp_path)
    with open_release(tmp_path / "current") as release:
        rows = {(row["index_id"], row["period"]): row for row in release.rows("from index_performance")}
        assert not release.rows("from index_risk_history where index_id = 'mix' and volatility_90d is not null")
    mix = rows["mix", "inception"]
    assert (mix["return_frequency"], mix["annualized_volatility"]) == ("monthly", approx(0.172, abs=0.0005))
    assert rows["basket", "inception"]["return_frequency"] == "daily"
    assert {key for key, row in rows.items() if row["is_under_a_year"]} == {("basket", "ytd")}
    printed = command("compare", "mix", "basket", "--out", tmp_path)
    assert "17.1" in printed
    assert "from 12 returns a year" in printed
    assert "Annualized return" in printed


def test_a_suspended_stock_is_not_the_least_volatile(build):
    built = build(MARKETS / "suspended_stock_tops_low_volatility", "review_constituents")
    held = built.rows("from review_constituents where index_id = 'lowvol'")
    assert len(held) == 3
    assert "E" not in {row["security_id"] for row in held}


def test_neither_the_summary_nor_compare_annualizes_a_few_weeks(small_out):
    printed = command("compare", "ix", "parent", "--out", small_out)
    assert "Total return" in printed
    assert "Annual" not in printed + command("publish", "--out", small_out)


def test_a_review_stays_in_january_and_holidays_that_run_out_are_named(build):
    days = business_days("2023-11-01", "2024-04-12")
    market = Market().security("A", {day: 100 + number % 2 for number, day in enumerate(days)})
    last_year = ["2023-01-02", "2023-04-07", "2023-07-04", "2023-12-25"]
    for calendar, holidays in {
        "whole": [*last_year, "2024-01-01", "2024-12-25"],
        "sparse": ["2023-12-25", "2024-01-01"],
        "last_year": last_year,
        "first_weeks": [*last_year, "2024-01-01", "2024-01-15"],
    }.items():
        for day in holidays:
            market.add("holidays", calendar_id=calendar, date=day)
        rules = {"method": "rules", "review_months": "1 4", "review_day": "first_monday", "calendar_id": calendar}
        market.add("index_definitions", index_id=calendar, parent_id="parent", first_review_date="2024-01-01", **rules)
    built = build(market, "int_holiday_findings")
    first = built.value("select min(review_date) from int_index_reviews where index_id = 'whole'")
    assert str(first) == "2024-01-02"
    found = built.mapping("select cast(date as varchar), message from int_holiday_findings where severity = 'warning'")
    assert built.value("select count(*) from int_holiday_findings") == 2
    assert "calendar last_year end on 2023-12-25 (holidays.csv, line 13)" in found["2024-01-01"]
    assert "calendar first_weeks end on 2024-01-15" in found["2024-04-01"]
