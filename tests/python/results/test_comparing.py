"""Every figure of `compare` is the one in the marts."""

import pytest
from pytest import approx

import indexbook
from support.commands import command
from support.plain_market import month_end
from support.random_market import DAYS, random_market

OWN = ("total_return", "annualized_return", "annual_turnover", "volatility_from_weeks", "volatility_from_months")
RELATIVE = ("tracking_error", "beta", "beta_from_weeks", "beta_from_months")
RELATIVE += ("monthly_upside_capture", "monthly_downside_capture")


def check_against_the_marts(release, return_type):
    """Each index against what the marts compare it with, over each period. A blend's benchmark has no id."""
    rows = (
        release.sql(f"""
        select figures.*, if(method = 'derived', underlying_index_id, parent_id) as other_id
        from index_performance as figures left join indexes using (index_id)
        where return_type = '{return_type}'""")
        .to_arrow_table()
        .to_pylist()
    )
    for row in rows:
        start = None if row["period"] == "inception" else row["start_date"]
        found = release.compare(
            row["index_id"], row["other_id"] or row["index_id"], return_type=return_type, start=start
        )
        own, expected = vars(found.performance[0]), {name: row[name] for name in OWN}
        if row["is_under_a_year"]:
            expected |= {"annualized_return": None, "annual_turnover": None}
        assert (found.start_date, found.end_date, own["currency"]) == (
            row["start_date"],
            row["end_date"],
            row["currency"],
        )
        assert {name: own[name] for name in OWN} == approx(expected, abs=1e-9), row
        assert own["volatility"] == approx(row["annualized_volatility"], rel=1e-9), row
        if row["other_id"]:
            relative = {name: getattr(found, name) for name in RELATIVE}
            assert relative == approx({name: row[name] for name in RELATIVE}, abs=1e-10), row
    return rows


def test_on_a_blend_with_a_monthly_series_and_a_hedge_in_euros(tmp_path):
    market = random_market(0).add("blends", blend_id="mix", component_id="capped", weight=0.5)
    market.add("blends", blend_id="mix", component_id="bonds", weight=0.5)
    for day in sorted({month_end(day) for day in DAYS})[:-1]:
        market.add("external_levels", series_id="bonds", date=day, level=100 + day.month)
    market.add("derived_indexes", index_id="in_yen", underlying_id="capped", currency="JPY", decrement=0.01)
    release = indexbook.run(market.write(tmp_path / "data"), out=tmp_path / "out")
    rows = check_against_the_marts(release, "net")
    assert {row["return_frequency"] for row in rows} == {"daily", "monthly"}
    assert {row["currency"] for row in rows} == {"USD", "EUR", "GBP", "JPY"}


def test_a_window_ends_at_the_last_close_on_or_before_its_day(demo):
    release = indexbook.open_release(demo / "out")
    year = release.table("index_returns").filter(
        "index_id = 'libertyq_europe' and return_type = 'gross' and period = '2022'"
    )
    printed = command(
        "compare", "libertyq_europe", "europe", "--from", "2022-01", "--to", "2022-12-31", "--out", demo / "out"
    )
    assert "from 2021-12-31 to 2022-12-30" in printed
    assert "Holdings on" not in printed
    for figure in year.select("total_return, parent_total_return").fetchall()[0]:
        assert f"{figure:.2%}" in printed
    assert str(release.compare("libertyq_europe", "europe_min_vol", end="2022").holdings_date) == "2022-12-30"
    assert "no period in common" in command(
        "compare", "libertyq_europe", "europe", "--to", "2001", "--out", demo / "out"
    )


@pytest.mark.reference
def test_capture_is_that_of_the_minimum_volatility_deck(shared_case):
    release = indexbook.open_release(shared_case("msci_min_vol_deck"))
    found = release.compare("mv", "usa", start="2009-12", end="2014-09")
    assert (round(found.monthly_upside_capture, 2), round(found.monthly_downside_capture, 2)) == (0.75, 0.47)
    check_against_the_marts(release, "gross")
