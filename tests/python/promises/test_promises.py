"""What was written against a release keeps working, and what it stored still opens.

Each folder holds a release's interface, and what it made of the invented market in release_1/input. release_1 is commit
7fbb0c0. release_2 is commit e39362f, which also locked the market: its official tables are in release_2/locked.
"""

import csv
import json
import lzma
import shutil
from pathlib import Path

import pytest

from indexbook.results.release import open_release
from support.commands import command
from support.interface import interface

HERE = Path(__file__).parent
INPUT = HERE / "release_1" / "input"


@pytest.fixture(params=sorted(HERE.glob("release_*")), ids=lambda folder: folder.name)
def released(request):
    return request.param


@pytest.fixture
def old_out(released, tmp_path):
    """An output folder as that release left it."""
    out = tmp_path / "out"
    shutil.copytree(released / "release", out / "releases" / "000001")
    (out / "current").symlink_to(Path("releases", "000001"))
    (out / "warehouse.duckdb").write_bytes(lzma.decompress((released / "warehouse.duckdb.xz").read_bytes()))
    return out


def test_nothing_of_the_interface_is_gone(released):
    today = interface()
    for part, promised in json.loads((released / "interface.json").read_text()).items():
        assert promised.keys() <= today[part].keys()
        lost = {name: set(items) - set(today[part][name]) for name, items in promised.items()}
        assert not {name: items for name, items in lost.items() if items}


def test_new_columns_of_a_mart_come_after_the_old(released):
    today, promised = interface()["marts"], json.loads((released / "interface.json").read_text())["marts"]
    assert {name: today[name][: len(columns)] for name, columns in promised.items()} == promised


def test_a_folder_that_it_locked_is_published_as_it_was_locked(tmp_path):
    locked = HERE / "release_2" / "locked"
    command("run", INPUT, locked, "--out", tmp_path)
    with open_release(tmp_path / "current") as release:
        for official, mart, figure, key in (
            ("official_levels", "index_levels", "level", "date, return_type, currency"),
            ("official_constituents", "review_constituents", "weight", "review_date, security_id"),
        ):
            (file,) = locked.glob(f"{official}.*")
            pairs = f"'{file}' as locked left join {mart} as published using (index_id, {key})"
            gaps = f"select locked.{figure} - published.{figure} as gap from {pairs}"
            assert {abs(row["gap"]) < 1e-12 for row in release.rows(gaps)} == {True}


def test_its_release_is_read_whole(old_out, tmp_path):
    with open_release(old_out / "current") as release:
        for table, count in release.manifest["tables"].items():
            assert len(release.rows(f"from {table}")) == count
        members = release.rows("from review_explanations where review_date = '2021-11-30'")
    for row in members:
        printed = command("explain", "mine", row["security_id"], "--out", old_out)
        assert (f"In the index at {row['weight']:.3%}" if row["is_selected"] else "Out of the index") in printed
        assert ("held at the issuer cap of 25%" in printed) == row["is_capped"]
        assert f"{row['roe_contribution']:+.3f}" in printed
    assert "Each issuer is capped at 25%" in command("describe", "mine", "--out", old_out)
    assert "earlier version" in command("findings", "--severity", "notice", "--out", old_out)
    command("findings", "--corrections", tmp_path / "corrections.csv", "--out", old_out, expect=2)
    assert "earlier version" in command("export", "mine", "--open", "--out", old_out, expect=2)
    command("export", "mine", "--to", tmp_path / "review.csv", "--out", old_out)
    with (tmp_path / "review.csv").open(encoding="utf-8-sig") as file:
        assert sum(float(row["weight"]) for row in csv.DictReader(file)) == pytest.approx(1)


@pytest.mark.slow
@pytest.mark.parametrize("arguments", [["run", INPUT], ["publish"]], ids=["input", "warehouse"])
def test_its_input_and_its_warehouse_give_the_results_that_they_gave(released, old_out, arguments):
    assert "Restatements: none" in command(*arguments, "--out", old_out)
    with open_release(old_out / "releases" / "000002") as release:
        for table in ("reviews", "factor_scores", "descriptor_scores", "review_explanations", "index_holdings"):
            old = f"'{released / 'release' / table}.parquet'"
            kinds = {row["column_name"]: row["column_type"] for row in release.rows(f"describe from {old}")}
            cells = [f"cast(round({name}, 9) as float)" if kind == "DOUBLE" else name for name, kind in kinds.items()]
            query = f"select {', '.join(cells)} from {{}} order by all"
            assert release.db.sql(query.format(table)).fetchall() == release.db.sql(query.format(old)).fetchall()
