"""Minimum volatility indexes, through the whole project."""

import shutil

import duckdb
import numpy as np
import pytest

from indexbook.common.errors import Refusal
from support.commands import SHARED
from support.market import Market, business_days

WEIGHTS = "select index_id, review_date, security_id, weight from review_constituents where index_id like '%min_vol'"


@pytest.mark.reference
def test_on_real_data_every_review_solves_and_the_index_is_calmer_than_its_parent(build, tmp_path):
    data = shutil.copytree(
        SHARED / "cases" / "us_large_cap" / "input", tmp_path / "data", copy_function=shutil.copyfile
    )
    (data / "index_definitions.csv").write_text("index_id,parent_id,method\ncalm,us_large_cap,min_vol\n")
    built = build(data, threads=2)
    assert built.mapping("select solver_status, count(*) from min_vol_reviews group by 1") == {"solved": 19}
    (row,) = built.rows(
        "from index_performance where index_id = 'calm' and period = 'inception' and return_type = 'gross'"
    )
    assert row["annualized_volatility"] <= 0.85 * row["parent_annualized_volatility"]
    assert row["downside_capture"] < row["upside_capture"]
    assert not built.broken_rules()


def test_later_data_changes_no_earlier_review_and_two_runs_hold_the_same(demo, build, tmp_path):
    data = shutil.copytree(demo / "data", tmp_path / "data")
    cut = "copy (from read_parquet($1) where date <= '2022-12-15' order by close) to $2"
    duckdb.execute(cut, [str(demo / "data" / "prices.parquet"), str(data / "prices.parquet")])
    earlier = build(data, "review_constituents").mapping(WEIGHTS)
    with duckdb.connect(str(demo / "out" / "current" / "indexbook.duckdb"), read_only=True) as db:
        whole = {row[:3]: row[3] for row in db.sql(f"{WEIGHTS} and review_date < '2022-12-15'").fetchall()}
    assert len({key[:2] for key in whole}) == 3 * 4
    assert earlier == pytest.approx(whole, abs=1e-12)


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("weights_are_within_their_limits", "update min_vol_reviews set smallest_weight = 0.05"),
        ("weights_are_within_their_limits", "update review_constituents set parent_weight = parent_weight / 100"),
        ("turnover_is_within_its_limit", "update review_changes set weight_before = weight_before * 1.1"),
        ("turnover_is_within_its_limit", "update min_vol_reviews set turnover_limit = 0.5"),
        ("countries_and_sectors_are_within_their_limits", "update min_vol_constraints set sector_band = 0.04"),
        ("countries_and_sectors_are_within_their_limits", "update min_vol_constraints set country_band = 0.04"),
        ("countries_and_sectors_are_within_their_limits", "update min_vol_constraints set small_country_multiple = 1"),
        ("factor_exposures_are_within_their_limits", "update min_vol_constraints set factor_band = 0.2"),
    ],
)
def test_each_rule_check_fails_where_its_limit_is_broken(fails_after, rule, change):
    assert fails_after(f"min_vol_{rule}", change)


def twelve_securities():
    """Two of them are out of the parent from September to February."""
    rng, days, market = np.random.default_rng(0), business_days("2019-01-01", "2021-06-30"), Market()
    for number in range(12):
        closes = 100 * np.exp(np.cumsum(rng.normal(0, 0.004 + 0.001 * number, len(days))))
        market.security(f"S{number:02}", dict(zip(days, closes, strict=True)))
    for row in market.tables["parent_constituents"][-2:]:
        market.add("parent_constituents", **row | {"start_date": "2021-02-01"})
        row["end_date"] = "2020-09-01"
    for index_id in ("skips", "relaxes", "never"):
        market.add("index_definitions", index_id=index_id, parent_id="parent", method="min_vol")
    return market


def test_an_infeasible_review_is_skipped_and_a_tight_one_relaxed(build):
    market = twelve_securities().add("hedged_indexes", index_id="hedged", underlying_index_id="skips")
    market.add("min_vol_constraints", index_id="skips", max_weight=0.095, factor_band=9, max_turnover=0.3)
    market.add("min_vol_constraints", index_id="relaxes", max_weight=0.1, factor_band=9, max_turnover=0)
    market.add("blends", blend_id="mix", component_id="never", weight=1)
    market.add("risk_positions", portfolio_id="book", instrument_type="index", instrument_id="never", amount=1)
    built = build(market)
    assert not built.broken_rules()

    statuses = built.mapping(
        "select index_id, list(solver_status order by review_date) from min_vol_reviews group by 1"
    )
    assert statuses == {
        "skips": ["solved", "infeasible", "solved"],
        "relaxes": ["solved"] * 3,
        "never": ["infeasible"] * 3,
    }
    # It keeps its holdings over the skipped review, and the next one starts from them.
    shares = "select security_id, index_shares from index_holdings where index_id = 'skips' and date = ?"
    assert built.mapping(shares, "2020-11-27") == built.mapping(shares, "2021-05-28")
    assert built.value("select max(date) from index_levels where index_id = 'hedged'").isoformat() == "2021-06-30"
    # Ten securities of 10% each leave no choice, so the limit is the first step of 5 points that covers the trade.
    (relaxed,) = built.rows("from min_vol_reviews where index_id = 'relaxes' and review_date = '2020-11-30'")
    assert relaxed["turnover_limit"] == pytest.approx(0.05 * np.ceil(relaxed["one_way_turnover"] / 0.05))
    binding = "select limit_type from min_vol_constraint_checks where index_id = 'relaxes' and is_binding"
    assert {"limit_type": "largest_weight"} in built.rows(binding)
    messages = "\n".join(row["message"] for row in built.rows("from data_quality_findings"))
    assert (
        "skips on 2020-11-30 is skipped as infeasible: the largest weights of its 10 securities add up to only 95.0%"
        in messages
    )
    assert "relaxes on 2020-11-30 is solved only with turnover up to" in messages
    assert "mix (blends.csv, line 2) is skipped" in messages
    assert "book is skipped" in messages
    ladder = built.rows(
        "select turnover_limit, smallest_weight from int_min_vol_ladder where index_id = 'never' order by relaxations"
    )
    assert [tuple(rung.values()) for rung in ladder] == [(limit, 0.0005) for limit in (0.1, 0.15, 0.2, 0.25, 0.3)] + [
        (0.3, weight) for weight in (0.0004, 0.0003, 0.0002, 0.0001)
    ]
    assert not built.broken_rules()


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ({"index_id": "never", "min_weight": 0.02}, "min_weight 0.02 must not be above max_weight"),
        ({"index_id": "never", "sector_band": 5}, "column sector_band: '5' must be a fraction"),
        ({"index_id": "libertyq_europe", "max_weight": 0.1}, "libertyq_europe is not an index with method min_vol"),
    ],
)
def test_a_limit_that_makes_no_sense_is_refused_by_name(build, row, cause):
    with pytest.raises(Refusal, match=f"min_vol_constraints.csv, line 2.*{cause}"):
        build(twelve_securities().add("min_vol_constraints", **row), "int_min_vol_ladder")
