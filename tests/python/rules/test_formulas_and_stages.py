"""Descriptors from formulas, score transforms and screens in stages, on ten securities worked by hand."""

import numpy as np
import pytest

from indexbook import Refusal
from support.market import Market, business_days
from support.rule_market import define

DAYS = business_days("2021-04-01", "2021-06-02")
NAMES = "ABCDEFGHIJ"
X = dict(zip(NAMES, [1, 2, 3, 4, 5, 6, 7, 7, 9, 1000], strict=True))
Y = dict(zip(NAMES, [1, 2, 3, 4, 9, 8, 7, 6, 5], strict=False))
FORMULAS = {
    "free_cash": ("operating_cash_flow - capital_expenditure", "total_assets"),
    "net_cash": ("-total_debt+Cash", None),
    "ebit_yield": ("operating_income", "issuer_value + total_debt \N{EN DASH} cash"),
    "twice": ("issuer_value + issuer_value", None),
}
HIGH_X = {"field": "x", "operator": "at_least", "basis": "rank"}
LOW_Y = {"field": "y", "operator": "at_most", "stage": 2}
SCREENS = {
    "ties_pass": ([HIGH_X | {"value": 3}], "GHIJ"),
    "fewer_than_n": ([LOW_Y | {"basis": "rank", "value": 99}], "ABCDEFGHI"),
    "one_stage": ([HIGH_X | {"value": 6}, LOW_Y | {"basis": "rank", "value": 6, "stage": 1}], "HI"),
    "two_stages": ([HIGH_X | {"value": 6}, LOW_Y | {"basis": "rank", "value": 3}], "GHI"),
    "by_value": ([HIGH_X | {"value": 5, "member_value": 10}, LOW_Y | {"basis": "percentile", "value": 0.5}], "HI"),
    "mean": ([HIGH_X | {"value": 6}, LOW_Y | {"basis": "parent_mean", "value": 1, "if_missing": "pass"}], "GHIJ"),
    "three": (
        [
            HIGH_X | {"value": 6},
            LOW_Y | {"basis": "rank", "value": 4},
            HIGH_X | {"operator": "at_most", "value": 1, "stage": 7},
        ],
        "F",
    ),
}
RULES = {"method": "rules", "first_review_date": "2021-05-01"}


def small_market():
    market = Market()
    for name in NAMES:
        market.security(name, dict.fromkeys(DAYS, 10), shares=100)
    for descriptor, values in {"x": X, "y": Y}.items():
        market.add("descriptors", descriptor=descriptor, sign=-1)
        for name, value in values.items():
            market.add("descriptor_values", security_id=name, date="2021-04-30", descriptor=descriptor, value=value)
    return market


def screened(market, index_id, screens):
    for number, screen in enumerate(screens):
        market.add("index_screens", index_id=index_id, screen_id=number, **screen)
    return define(market, index_id, **RULES)


@pytest.fixture(scope="module")
def built(build_shared):
    market = small_market()
    for index_id, (screens, _) in SCREENS.items():
        screened(market, index_id, screens)
    for transform in ("none", "trim", "rank"):
        define(market, transform, score_transform=transform, tilt="score", **RULES)
        for descriptor in ("x", "y"):
            market.add("score_terms", index_id=transform, descriptor=descriptor, weight=1)
    define(market, "formulas", **RULES)
    for descriptor, (numerator, denominator) in FORMULAS.items():
        market.add("descriptors", descriptor=descriptor, numerator=numerator, denominator=denominator)
    for descriptor in (*FORMULAS, "dividend_years"):
        market.add("score_terms", index_id="formulas", descriptor=descriptor, weight=1)
    year = {"operating_cash_flow": 50, "capital_expenditure": 10, "total_assets": 400, "operating_income": 60}
    year |= {"total_debt": 300, "cash": 100, "period_end": "2020-06-30"}
    quarter = {"period_end": "2020-12-31", "period_type": "interim", "cash": 250}
    for name, rows in {
        "A": [year, year | quarter | {"operating_cash_flow": 0}],
        "B": [
            year | {"currency": "GBX"},
            year | {"period_end": "2020-12-31", "capital_expenditure": None, "cash": None},
        ],
        "C": [year | {"cash": 1300, "total_assets": 0}],
        "D": [year | {"period_end": "2018-12-31"}, year | {"available_date": "2021-05-03"}],
    }.items():
        for row in rows:
            market.add("fundamentals", security_id=name, **row)
    market.add("fx_rates", date=DAYS[0], currency="GBP", spot=0.5)
    market.add("descriptor_values", security_id="A", date="2021-04-30", descriptor="issuer_value", value=1)
    market.add("descriptor_values", security_id="E", date="2021-04-30", descriptor="free_cash", value=7)
    for name, years in {"A": (2021, 2020, 2019, 2017), "B": (2021, 2019)}.items():
        for each in years:
            market.add("dividends", security_id=name, ex_date=f"{each}-03-01", amount=0.1)
    market.add("dividends", security_id="B", ex_date="2020-03-02", amount=0.1, kind="special")
    return build_shared(market)


@pytest.mark.parametrize("index_id", SCREENS)
def test_a_threshold_is_taken_among_those_that_pass_the_earlier_stages(built, index_id):
    query = "select string_agg(security_id, '' order by security_id) from review_constituents where index_id = ?"
    assert built.value(query, index_id) == SCREENS[index_id][1]


def test_a_formula_takes_one_row_and_puts_every_field_in_dollars(built):
    """A's flows skip its interim row. B's newest row lacks two fields, and its older one is in pence."""
    query = "select descriptor, security_id, value from descriptor_scores where index_id = 'formulas' and value <> 0"
    assert built.mapping(query) == pytest.approx(
        {
            **{("free_cash", "A"): 0.1, ("free_cash", "B"): 0.1, ("free_cash", "E"): 7},
            **{("net_cash", "A"): -50, ("net_cash", "B"): -4, ("net_cash", "C"): 1000},
            **{("ebit_yield", "A"): 60 / 1200, ("ebit_yield", "B"): 1.2 / 1004},
            **{("twice", name): 2000 for name in NAMES},
            ("dividend_years", "A"): 2,
        }
    )


def test_a_transform_acts_on_the_scores_and_leaves_the_values(built):
    values = np.array([*X.values()], float)
    for index_id, x in {
        "none": values,
        "trim": values.clip(*np.quantile(values, [0.05, 0.95])),
        "rank": np.array([1, 2, 3, 4, 5, 6, 7.5, 7.5, 9, 10]),
    }.items():
        rows = built.rows(
            "from descriptor_scores where index_id = ? and descriptor = 'x' order by security_id", index_id
        )
        assert [row["value"] for row in rows] == [*values]
        assert [row["z_score"] for row in rows] == pytest.approx(((x.mean() - x) / x.std()).clip(-3, 3))
    assert built.value(
        "select is_imputed from descriptor_scores where (index_id, security_id, descriptor) = ('rank', 'J', 'y')"
    )
    assert not built.broken_rules()


def test_with_no_member_left_to_give_a_threshold_all_fail(build):
    screens = [HIGH_X | {"value": 1}, LOW_Y | {"basis": "percentile", "value": 1, "if_missing": "pass"}]
    with pytest.raises(Refusal, match="10 fail the screen 1"):
        build(screened(small_market(), "empty", screens), "int_selection_refusals")


def test_a_formula_or_a_rank_that_cannot_be_read_is_refused_by_line(build):
    market = screened(small_market(), "half", [HIGH_X | {"value": 2.5}])
    faults = {
        "revenue / cash": 'has "revenue / cash", which is not a field',
        "revenue -": "has a + or - with no field after it",
        "cash'); drop table raw.prices; select ('": "which is not a field",
        "revenue cash": "which is not a field",
        "-(cash + total_debt)": "which is not a field",
        "eps": "which is not a field",
        "#NAME?": "A spreadsheet changes a cell that starts with + or -",
    }
    for number, formula in enumerate(faults):
        market.add("descriptors", descriptor=f"d{number}", numerator=formula)
    with pytest.raises(Refusal) as raised:
        build(market.add("descriptors", descriptor="roe", numerator="cash"), "int_rule_refusals")
    lines = str(raised.value).splitlines()
    for line, cause in enumerate([*faults.values(), "roe is a shipped descriptor"], 4):
        assert any(f"descriptors.csv, line {line}:" in own and cause in own for own in lines), cause
    assert any("index_screens.csv, line 2" in own and "whole counts" in own for own in lines)
