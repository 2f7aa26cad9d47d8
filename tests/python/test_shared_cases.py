"""The reference cases, whose expected results come from a separate program."""

import csv
import sys
from datetime import date

import pytest

from indexbook.common.business_days import business_day_on_or_before
from support.commands import MARKET_OF, SHARED, command, run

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


def rows_of(file):
    with file.open(encoding="utf-8-sig", newline="") as lines:
        return list(csv.DictReader(lines))


def test_the_selection_lists_of_the_stoxx_600_give_its_members(tmp_path):
    case, review, found = SHARED / "cases" / "stoxx_600", tmp_path / "review.csv", []
    for sheet in sorted((case / "sheets").iterdir()):
        day = business_day_on_or_before(date.fromisoformat(sheet.stem))
        command("rebalance", sheet, "--rules", case / "rules", "--date", day, "--to", review)
        selected = {row["security_id"] for row in rows_of(review) if float(row["weight"] or 0) > 0}
        assert len(selected) == 600
        found += [row["security_id"] in selected for row in rows_of(case / "official" / sheet.name)]
    assert len(found) == 5400
    assert sum(found) >= 5391
