"""Two years lived in steps, each with only what was known by then, end where one straight run does."""

import shutil

import pytest

from indexbook.results.release import open_release
from support.commands import command
from support.comparing import assert_same, keyed
from support.market import Market

# Inside a pro forma review, on a review date, and on a Sunday that is the eve of a month end.
STEPS = ["2021-11-17", "2022-05-31", "2023-07-30"]
QUERIES = {
    "select index_id, review_date, status, constituent_count, additions, deletions, one_way_turnover from reviews": 2,
    "select index_id, review_date, security_id, weight, uncapped_weight from review_constituents": 3,
    "select index_id, date, return_type, currency, level from index_levels": 4,
    "select index_id, date, security_id, weight from index_holdings": 3,
}


@pytest.mark.slow
def test_steps_with_as_of_and_lock_equal_one_straight_run(demo, tmp_path):
    official, out = Market().write(tmp_path / "official"), tmp_path / "out"
    data = shutil.copytree(demo / "data", tmp_path / "data", ignore=shutil.ignore_patterns("property_*", "risk_*"))
    run = ["run", data, official, "--out", out, "--fail-on-restatement"]
    for day in STEPS:
        command(*run, "--as-of", day)
        with open_release(out / "current") as release:
            assert release.manifest["as_of"] == day
            assert release.rows("select ?::date - max(date) as lag from index_levels", day)[0]["lag"] in (0, 2)
        command("lock", official, "--out", out)
    command(*run)
    with open_release(out / "current") as lived, open_release(demo / "out" / "current") as straight:
        assert len(lived.rows("from reviews where kind = 'official'")) > 40
        assert not lived.rows("from official_differences where abs(difference) > 1e-6")
        for query, key in QUERIES.items():
            assert_same(keyed(lived, query, key), keyed(straight, query, key), 1e-7)
