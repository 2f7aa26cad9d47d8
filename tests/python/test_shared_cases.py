"""The reference cases, whose expected results come from a separate program."""

import sys

import pytest

from support.commands import MARKET_OF, SHARED, run

pytestmark = pytest.mark.reference

REVIEWS = ("reviews", "factor_scores", "review_constituents")
TABLES = {
    **dict.fromkeys(
        ["awkward_market", "us_large_cap"], (*REVIEWS, "index_levels", "price_adjustments", "descriptor_scores")
    ),
    **dict.fromkeys(MARKET_OF, (*REVIEWS, "index_levels")),
    "raw_market": (*REVIEWS, "parent_members", "index_levels"),
}


@pytest.mark.parametrize("name", TABLES)
def test_the_release_agrees_with_the_case(shared_case, name):
    expected, tables = SHARED / "cases" / name / "expected", TABLES[name]
    printed = run([sys.executable, SHARED / "compare.py", expected, shared_case(name) / "current", *tables])
    assert f"{len(tables)} of {len(tables)} tables agree" in printed
