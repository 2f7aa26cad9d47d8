"""The reference cases, whose expected results come from a separate program."""

import sys

import pytest

from support.commands import MARKET_OF, SHARED, run


@pytest.mark.reference
@pytest.mark.parametrize("name", ["awkward_market", "us_large_cap", *MARKET_OF])
def test_the_release_agrees_with_the_case(shared_case, name):
    expected = SHARED / "cases" / name / "expected"
    tables = [path.stem for path in expected.iterdir()]
    printed = run([sys.executable, SHARED / "compare.py", expected, shared_case(name) / "current", *tables])
    assert f"{len(tables)} of {4 if name in MARKET_OF else 6} tables agree" in printed
