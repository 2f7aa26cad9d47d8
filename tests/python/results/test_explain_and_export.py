import csv

import openpyxl
import pytest

from indexbook.results.reasons import RULES
from indexbook.results.release import open_release
from support import commands


@pytest.fixture
def release(demo):
    with open_release(demo / "out" / "current") as opened:
        yield opened


def command(out, *arguments, expect=0):
    return commands.command(*arguments, "--out", out, expect=expect)


def test_every_parent_member_is_explained_and_its_rule_fits_its_rank(release):
    (counts,) = release.rows(
        "select count(*) as rows, (select sum(parent_count) from reviews) as members from review_explanations"
    )
    assert counts["rows"] == counts["members"]
    for row in release.rows("from review_explanations where target_count is not null and not is_selected"):
        if row["was_constituent"]:
            assert row["rule"] == ("below_buffer" if row["place"] > row["buffer_rank"] else "buffer_full")
        else:
            assert row["rule"] == ("below_cutoff" if row["place"] > row["target_count"] else "displaced_by_buffer")


def test_each_rule_is_put_in_words(demo, release):
    rows = release.rows("select distinct on (rule) * from review_explanations order by rule, review_date desc")
    assert {"priority", "buffer", "fill", "below_cutoff"} <= {row["rule"] for row in rows} <= RULES.keys()
    for row in rows:
        printed = command(demo / "out", "explain", row["index_id"], row["security_id"], "--review", row["review_date"])
        assert (f"In the index at {row['weight']:.3%}" if row["is_selected"] else "Out of the index") in printed
        assert f"{row['composite_z']:+.3f}" in printed
        assert row["target_count"] is None or f"It ranks {row['rank']} of" in printed


def test_a_security_is_found_by_name_and_near_misses_are_suggested(demo, release):
    (security,) = release.rows("from securities where country = 'JP' order by security_id limit 1")
    out, name = demo / "out", security["name"]
    assert "not a member of the parent, europe" in command(out, "explain", "libertyq_europe", name.upper())
    assert "libertyq_international)" in command(out, "explain", "libertyq_international_hedged", name)
    assert security["security_id"] in command(out, "explain", "libertyq_europe", "x" + name[1:], expect=2)
    assert "Did you mean libertyq_europe?" in command(out, "explain", "liberty_europe", name, expect=2)
    assert "2023-05-31" in command(out, "explain", "libertyq_europe", name, "--review", "2023-06-01", expect=2)


def test_with_no_release_it_says_what_to_run(tmp_path):
    assert "indexbook run" in command(tmp_path, "explain", "a", "b", expect=2)


def test_a_name_is_neither_markup_nor_a_control_code(awkward_names):
    out, names = awkward_names
    printed = command(out, "explain", "libertyq_europe", list(names)[2])
    assert "[bold]@SUM(A1) [2J" in printed


def test_no_name_becomes_a_formula_in_an_export(awkward_names, tmp_path):
    out, names = awkward_names
    for ending in ("csv", "xlsx"):
        command(out, "export", "libertyq_europe", "--review", "2023-05", "--to", tmp_path / f"review.{ending}")
    with (tmp_path / "review.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {row["security_id"]: row for row in csv.DictReader(file)}
    assert [rows[security]["name"] for security in list(names)[1::2]] == ["'=1+1", "'-2+3"]
    assert sum(float(row["weight"]) for row in rows.values()) == pytest.approx(1)
    assert sum(float(row["weight_change"]) for row in rows.values()) == pytest.approx(0)
    book = openpyxl.load_workbook(tmp_path / "review.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert "=1+1" in [cell.value for cell in cells]
    assert not [cell for cell in cells if cell.data_type == "f"]
    assert book["Changes"].max_row == len(rows) + 1
