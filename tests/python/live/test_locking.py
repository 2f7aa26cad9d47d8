"""`lock` and `unlock`, and what they are for."""

import csv
import io
import re
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from openpyxl.chart import BarChart
from openpyxl.worksheet.table import Table

from indexbook.common.output_folder import OutputFolder
from indexbook.live import locking
from indexbook.reading.session import ReadOptions
from indexbook.results.release import open_release
from support.commands import command
from support.comparing import assert_same, keyed
from support.editing import assert_survives_every_kill
from support.market import Market
from support.rule_market import define, rule_market

HEADER = ["Weight", "Index ID", "Review date", "Security ID", "Note"]
OWN = [[0.75, "other", "2021-04-06", "S01", "Café; agreed"], [0.25, "other", "2021-04-06", "S02", None]]


def rules():
    market = define(Market(), "mine", target_count=20, issuer_cap=0.1, review_months="3 6 9 12", weights_lag_days=4)
    define(market, "other", method="given", enabled=False)
    define(market, "calm", method="min_vol").add("min_vol_constraints", index_id="calm", max_weight=0.1)
    return market.add("hedged_indexes", index_id="hedged", underlying_index_id="mine")


@pytest.fixture(scope="module")
def first_run(once):
    def make(folder):
        market = rule_market()
        for row in market.tables["fx_rates"]:
            row["forward_1m"] = row["spot"] * 1.001
        command("run", market.write(folder / "market"), rules().write(folder / "rules"), "--out", folder / "out")

    return once("live", make)


@pytest.fixture
def desk(first_run, tmp_path):
    return shutil.copytree(first_run, tmp_path / "desk", symlinks=True, ignore=shutil.ignore_patterns("*.duckdb"))


def lock(desk, *options, expect=0):
    return command("lock", desk / "rules", "--out", desk / "out", *options, expect=expect)


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def change_old_earnings(path):
    with path.open() as file:
        rows = list(csv.DictReader(file))
    for row in rows[::7]:
        row["eps"] = row["eps"] and -float(row["eps"])
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


@pytest.mark.slow
def test_a_correction_restates_nothing_that_is_locked_until_it_is_unlocked(desk):
    run = ["run", desk / "market", desk / "rules", "--out", out := desk / "out", "--fail-on-restatement"]
    assert "Locked 2 reviews of mine" in lock(desk)
    change_old_earnings(desk / "market" / "fundamentals.csv")
    assert "Restatements: none" in command(*run)
    with open_release(desk / "out" / "releases" / "000001") as old, open_release(desk / "out" / "current") as new:
        for query, key in (
            ("select index_id, date, security_id, weight, index_shares from index_holdings", 3),
            ("select index_id, date, return_type, currency, level from index_levels", 4),
        ):
            assert_same(keyed(new, query, key), keyed(old, query, key), 1e-10)
        rows = new.rows(
            "select distinct on (index_id) * from official_differences where official_weight > 0 order by all"
        )
    assert [row["index_id"] for row in rows] == ["calm", "mine"]
    for row in rows:
        explain = ["explain", row["index_id"], row["security_id"], "--review", row["review_date"], "--out", out]
        printed = command(*explain)
        assert f"The rules would now give it {row['computed_weight']:.3%}" in printed
        assert "Composite" in printed
    assert "official" not in command(*explain, "--release", 1)
    assert "has no release 9. It keeps 1, 2" in command(*explain, "--release", 9, expect=2)

    printed = command("unlock", desk / "rules", "--index", "mine", "--from", "2021-07-01")
    assert "Removed 1 review of mine, 2021-09-30" in printed
    assert "official_constituents" in lock(desk, expect=2)
    assert "mine: 1 review from 2021-09-30" in command(*run, expect=1)
    assert (desk / "out" / "current").resolve().name == "000002"
    command("publish", "--out", desk / "out")
    with open_release(desk / "out" / "current") as release:
        (restated,) = release.rows("from restatements where kind = 'review'")
        held = release.rows("from review_constituents where index_id = 'mine' and review_date = '2021-09-30'")
    assert {row["security_id"] for row in held} & set(restated["securities"].split(", "))


def test_locking_again_changes_nothing_and_can_be_narrowed(desk):
    assert "hedged" not in lock(desk, "--index", "mine", "--through", "2021-08-31")
    assert duckdb.sql(
        f"select distinct index_id, max(date)::varchar from '{desk}/rules/official_levels.csv' group by 1"
    ).fetchall() == [("mine", "2021-08-31")]
    assert "Locked 1 review of mine" in lock(desk)
    before = snapshot(desk / "rules")
    assert "nothing new" in lock(desk)
    assert snapshot(desk / "rules") == before


def test_many_rows_go_to_parquet_files_of_which_only_the_last_is_added_to(desk, monkeypatch):
    monkeypatch.setattr("indexbook.editing.folder.FULL_FILE", 500)
    levels = desk / "rules" / "official_levels"
    lock(desk, "--through", "2021-08-31")
    first = snapshot(levels)
    for day in ("2021-09-01", "2021-09-02", "2021-09-03"):
        assert "Locked 1 day of mine" in lock(desk, "--through", day)
    assert sorted(path.name for path in levels.iterdir()) == ["locked_0001.parquet", "locked_0002.parquet"]
    assert first.items() <= snapshot(levels).items()

    command("unlock", desk / "rules", "--index", "mine", "--from", "2021-08-02")
    assert "of mine, 2021-08-02 to" in lock(desk)
    query = "select index_id, date, return_type, currency, level from '{}' order by all"
    published = duckdb.sql(query.format(desk / "out" / "current" / "index_levels.parquet")).fetchall()
    assert duckdb.sql(query.format(levels / "*.parquet")).fetchall() == published


@pytest.mark.parametrize(
    ("table", "row"),
    [
        ("market/dividends.csv", "S00,2021-02-01,1"),
        ("rules/holidays.csv", "calendar_id,date"),
        ("rules/official_constituents.csv", "index_id,review_date,security_id,weight\nmine,2021-04-06,S01,1"),
    ],
)
def test_a_release_from_other_files_is_refused(desk, table, row):
    with (desk / table).open("a") as file:
        file.write(row + "\n")
    before = snapshot(desk / "rules")
    assert f"These tables differ: {Path(table).stem}" in lock(desk, expect=2)
    assert snapshot(desk / "rules") == before


def test_a_failure_half_way_changes_neither_table(desk, monkeypatch):
    before, replace = snapshot(desk / "rules"), Path.replace

    def fail_on_levels(draft, target):
        if "levels" in draft.name and draft.name.endswith("new"):
            raise OSError(28, "No space left on device")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", fail_on_levels)
    assert "No space left" in lock(desk, expect=2)
    assert snapshot(desk / "rules") == before


@pytest.mark.slow
def test_a_review_that_is_put_into_the_locked_past_is_a_restatement(desk):
    lock(desk)
    with (desk / "rules" / "official_constituents.csv").open("a") as file:
        file.write("mine,2021-10-15,S01,1,1,,,\n")
    arguments = ["run", desk / "market", desk / "rules", "--out", desk / "out", "--fail-on-restatement"]
    assert "mine: 1 review from 2021-10-15" in command(*arguments, expect=1)


def test_shares_are_added_to_reviews_that_were_locked_with_weights_alone(desk):
    lock(desk)
    path = desk / "rules" / "official_constituents.csv"
    query = f"select index_id, review_date, security_id, index_shares, close from '{path}' order by all"
    whole = duckdb.sql(query).fetchall()
    path.write_text("".join(",".join(line.split(",")[:5]) + "\n" for line in path.read_text().splitlines()))
    assert "Add --add-shares" in lock(desk)
    assert "calm" not in lock(desk, "--add-shares", "--index", "mine", "--through", "2021-08-31")
    assert "Added shares to 1 review of mine, 2021-09-30" in lock(desk, "--add-shares")
    assert duckdb.sql(query).fetchall() == whole
    assert lock(desk, "--add-shares").strip() == "There is nothing new to lock."
    path.write_text(path.read_text().replace(repr(whole[0][3]), "1"))
    assert "These tables differ: official_constituents" in lock(desk, expect=2)


def test_a_backtest_is_not_locked_in_front_of_an_official_past(desk):
    (desk / "rules" / "official_levels.csv").write_text(
        "index_id,date,return_type,currency,level\nmine,2022-01-14,price,USD,50\n"
    )
    assert "official rows of mine start after" in lock(desk, expect=2)
    assert "of calm" in lock(desk, "--index", "calm")


def test_a_workbooks_footer_and_table_follow_its_rows_and_charts_are_refused(desk):
    book, path = openpyxl.Workbook(), desk / "rules" / "official_constituents.xlsx"
    for row in [HEADER, *OWN, [], ["Agreed by the committee"]]:
        book.active.append(row)
    book.active.merge_cells("A5:E5")
    book.active.add_table(Table(displayName="reviews", ref="A1:E3"))
    book.save(path)
    lock(desk, "--index", "mine")
    sheet = (book := openpyxl.load_workbook(path)).active
    assert [str(cells) for cells in sheet.merged_cells.ranges] == [f"A{sheet.max_row}:E{sheet.max_row}"]
    assert sheet.tables["reviews"].ref == f"A1:E{sheet.max_row - 2}"
    command("unlock", desk / "rules", "--index", "mine", "--from", "2000-01-03")
    sheet = openpyxl.load_workbook(path).active
    assert (str(sheet.merged_cells), sheet.tables["reviews"].ref) == ("A5:E5", "A1:E3")
    book.create_sheet("Chart").add_chart(BarChart())
    book.save(path)
    before = snapshot(desk / "rules")
    assert "has charts" in command("unlock", desk / "rules", "--index", "mine", "--from", "2000-01-03", expect=2)
    assert snapshot(desk / "rules") == before


def test_a_workbook_with_formulas_is_not_rewritten(desk):
    book, path = openpyxl.Workbook(), desk / "rules" / "official_constituents.xlsx"
    for row in [HEADER, *OWN]:
        book.active.append(row)
    book.create_sheet("Sums").append(["=1+1"])
    book.save(saved := io.BytesIO())
    # A spreadsheet stores each formula's result, and openpyxl does not.
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(rb"</f><v ?/>|</f><v></v>", b"</f><v>2</v>", source.read(name)))
    before = snapshot(desk / "rules")
    assert "has formulas" in command("unlock", desk / "rules", "--index", "other", "--from", "2000-01-03", expect=2)
    assert snapshot(desk / "rules") == before


def as_continental_csv(folder):
    lines = ["Agreed by the committee", ";".join(HEADER), '0,75;other;06.04.2021;S01;"Café; agreed"']
    lines += ["0,25;other;06.04.2021;S02;", "Source: the minutes"]
    (folder / "official_constituents.csv").write_bytes("\r\n".join(lines).encode("cp1252"))
    return lambda: (folder / "official_constituents.csv").read_bytes().decode("cp1252")


def as_workbook(folder):
    book = openpyxl.Workbook()
    for row in (["Agreed by the committee"], HEADER, *OWN):
        book.active.append(row)
    book.save(folder / "official_constituents.xlsx")
    return lambda: str(list(openpyxl.load_workbook(folder / "official_constituents.xlsx").active.values))


def as_parquet(folder):
    path = folder / "official_constituents.parquet"
    pq.write_table(pa.table(list(zip(*OWN, strict=True)), HEADER), path)
    return lambda: str(pq.read_table(path).to_pylist())


@pytest.mark.parametrize("write", [as_continental_csv, as_workbook, as_parquet])
def test_the_users_own_rows_and_columns_stay(desk, write):
    text = write(desk / "rules")
    assert "Locked 2 reviews of mine" in lock(desk, "--index", "mine")
    assert "nothing new" in lock(desk, "--index", "mine")
    assert text().count("mine") == 40
    command("unlock", desk / "rules", "--index", "mine", "--from", "2000-01-01")
    assert "mine" not in text()
    assert all(kept in text() for kept in ("Café; agreed", "S02", "Note"))
    assert "Did you mean mine?" in command(
        "unlock", desk / "rules", "--index", "mien", "--from", "2000-01-01", expect=2
    )


def test_lock_and_unlock_survive_every_kill(desk):
    as_continental_csv(rules := desk / "rules")
    assert_survives_every_kill(rules, rules, lambda: lock(desk, "--index", "mine"))
    assert_survives_every_kill(
        rules, rules, lambda: command("unlock", rules, "--index", "mine", "--from", "2021-07-01")
    )


def test_two_locks_at_once_both_land(desk):
    def lock_one(index_id):
        locking.lock(desk / "rules", OutputFolder(desk / "out"), [index_id], None, ReadOptions())

    with ThreadPoolExecutor() as pool:
        list(pool.map(lock_one, ["mine", "calm"]))
    for table in ("official_constituents", "official_levels"):
        with (desk / "rules" / f"{table}.csv").open() as file:
            assert {row["index_id"] for row in csv.DictReader(file)} == {"mine", "calm"}
