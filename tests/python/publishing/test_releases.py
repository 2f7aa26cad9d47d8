"""A release is whole or absent, whatever happens."""

import errno
import hashlib
import json
import shutil
import subprocess
import sys

import duckdb
import pytest

from indexbook.common.errors import ChecksFailed, Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.publishing import publish as publishing
from indexbook.publishing.ledger import finished_build
from indexbook.results.release import open_release
from support.commands import THREE_SECURITIES, command, indexbook, run

# Runs the command, and has the process killed as the given function is called for the nth time.
KILLED_RUN = """
import importlib, os, signal, sys
from indexbook.cli import main

module, attribute, calls = sys.argv[1:4]
owner, *path, name = [importlib.import_module(module), *attribute.split(".")]
for part in path:
    owner = getattr(owner, part)
original, left = getattr(owner, name), [int(calls)]

def dying(*arguments, **options):
    left[0] -= 1
    if not left[0]:
        os.kill(os.getpid(), signal.SIGKILL)
    return original(*arguments, **options)

setattr(owner, name, dying)
if sys.argv[4] == "republish":
    from pathlib import Path
    from indexbook.common.output_folder import OutputFolder
    from indexbook.api.steps import publish_step
    publish_step(OutputFolder(Path(sys.argv[5])), keep=1, strict=False, fail_on_restatement=False)
else:
    main(sys.argv[4:])
"""


def publish(out, keep=5, strict=False):
    folder = OutputFolder(out)
    publishing.publish(folder, finished_build(folder), keep=keep, strict=strict)


def change(out, statement):
    with duckdb.connect(str(out / "warehouse.duckdb")) as db:
        db.execute(statement)


def fingerprint(out):
    return {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in (out / "current").iterdir()}


def test_a_release_holds_each_table_twice_and_says_how_it_was_made(demo):
    release = demo / "out" / "current"
    manifest = json.loads((release / "manifest.json").read_text())
    assert (manifest["format_version"], manifest["variables"]["tender_rule"]) == (1, "complementary")
    hashes = {entry["file"]: entry["sha256"] for entry in manifest["inputs"]}
    assert hashes["shares.csv"] == hashlib.sha256((demo / "data" / "shares.csv").read_bytes()).hexdigest()
    with duckdb.connect(str(release / "indexbook.duckdb"), read_only=True) as db:
        for table, rows in manifest["tables"].items():
            counts = f"(select count(*) from marts.{table}), (select count(*) from {table}), count(*)"
            file = str(release / f"{table}.parquet")
            assert db.execute(f"select {counts} from read_parquet(?)", [file]).fetchall() == [(rows,) * 3]
        assert db.sql("select * from duckdb_columns() where comment is null and not internal").fetchall() == []


def test_small_tables_are_published_in_the_order_of_their_columns(demo):
    for table in ("review_constituents", "index_levels", "securities"):
        file = duckdb.read_parquet(str(demo / "out" / "current" / f"{table}.parquet"))
        assert file.fetchall() == file.order("all").fetchall()


def test_the_summary_gives_each_indexs_review_holdings_and_level(demo):
    printed = (demo / "printed.txt").read_text()
    with open_release(demo / "out" / "current") as release:
        (row,) = release.rows("""
            select arg_max(level, date) as level, (select arg_max(one_way_turnover, review_date) from reviews
                where index_id = 'libertyq_europe') as turnover
            from index_levels where index_id = 'libertyq_europe' and return_type = 'net' and currency = 'USD'""")
    for part in (f"{row['level']:,.2f}", f"{row['turnover']:.1%}", "2023-11-30", "pro forma", "Largest holdings"):
        assert part in printed


@pytest.mark.slow
def test_a_kill_at_any_step_leaves_the_last_release_and_the_next_run_works(small_out):
    before, whole_run = fingerprint(small_out), ["run", THREE_SECURITIES, "--out", small_out]
    for point in (
        ["indexbook.publishing.tables", "_description", 3, "republish", small_out],
        ["pathlib", "Path.rename", 1, "republish", small_out],
        ["pathlib", "Path.replace", 1, "republish", small_out],
        ["indexbook.loading", "read_files", 4, *whole_run],
        ["indexbook.loading", "_swap_in", 1, *whole_run],
        ["indexbook.building.executing", "run_node", 30, *whole_run],
    ):
        run([sys.executable, "-c", KILLED_RUN, *point], expect=-9)
        assert fingerprint(small_out) == before
    assert "have not been built since the last load" in command("publish", "--out", small_out, expect=2)
    assert "Restatements: none" in command(*whole_run)
    assert not list((small_out / "releases").glob(".*"))


def test_an_open_reader_never_blocks_a_release_and_keeps_its_own(small_out):
    script = "import duckdb, sys; db = duckdb.connect(sys.argv[1]); print(flush=True); input();"
    script += "print(db.sql('select count(*) from reviews').fetchall()[0][0])"
    program = [sys.executable, "-c", script, small_out / "current" / "indexbook.duckdb"]
    with subprocess.Popen(program, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as reader:
        reader.stdout.readline()
        indexbook("publish", "--out", small_out, "--keep", 1)
        assert int(reader.communicate("\n")[0]) > 0
    assert [path.name for path in (small_out / "releases").iterdir()] == ["000002"]
    assert (small_out / "current").resolve().name == "000002"


def test_a_failed_rule_check_publishes_nothing(small_out):
    before = fingerprint(small_out)
    change(small_out, "update marts.review_constituents set weight = weight * 1.01")
    assert "weights_sum_to_one" in command("publish", "--out", small_out, expect=1)
    assert fingerprint(small_out) == before


def test_a_refusal_inside_dbt_is_exit_status_2_and_publishes_nothing(small_out, tmp_path):
    before, data = fingerprint(small_out), shutil.copytree(THREE_SECURITIES, tmp_path / "data")
    (data / "index_definitions.csv").write_text("index_id,parent_id\nmine,parent\n")
    printed = indexbook("run", data, "--out", small_out, expect=2)
    assert "index_definitions.csv, line 2: index mine needs a target_count or a target_fraction" in printed
    assert fingerprint(small_out) == before


def test_a_full_disk_leaves_the_last_release(small_out, monkeypatch):
    def full(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = fingerprint(small_out)
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match="No space"):
        publish(small_out)
    assert fingerprint(small_out) == before
    assert [path.name for path in (small_out / "releases").iterdir()] == ["000001"]


def test_a_second_run_is_told_that_one_is_in_progress(small_out):
    with OutputFolder(small_out).locked():
        assert "in progress" in indexbook("run", THREE_SECURITIES, "--out", small_out, expect=2)


def test_strict_fails_on_a_warning(small_out):
    change(small_out, "update marts.data_quality_findings set severity = 'warning', message = 'Look!'")
    with pytest.raises(ChecksFailed, match="Look!"):
        publish(small_out, strict=True)


def test_models_built_with_different_variables_are_not_published(small_out):
    change(small_out, """update raw.built_models set settings = '{"beta_weeks": 9}' where node like '%.int_beta'""")
    with pytest.raises(Refusal, match="different variables"):
        publish(small_out)


def test_a_copied_output_folder_whose_link_became_a_folder_still_publishes(small_out, tmp_path):
    out = shutil.copytree(small_out, tmp_path / "copy")
    publish(out, keep=2)
    assert sorted(path.name for path in (out / "releases").iterdir()) == ["000001", "000002"]


def test_restatements_are_the_final_reviews_and_past_levels_that_differ(demo_out):
    europe = "index_id = 'libertyq_europe'"
    level = f"{europe} and return_type = 'net' and currency = 'USD' and date"
    change(
        demo_out,
        f"""
        update marts.index_levels set level = level * 1.006 where {level} = '2022-03-01';
        update marts.index_levels set level = level * 1.004 where {level} = '2022-03-02';
        update marts.index_levels set level = level * (1 + 1e-13) where {level} = '2022-03-03';
        delete from marts.index_levels where {level} = '2022-03-04';
        insert into marts.index_levels values ('libertyq_europe', '2030-01-02', 'net', 'USD', 1, 0);
        update marts.review_constituents set weight = weight * 1.002
        where {europe} and review_date in ('2022-05-31', '2023-11-30')""",
    )
    publish(demo_out)
    with open_release(demo_out / "current") as release:
        rows = release.rows("select kind, date::varchar, round(change_bps, 6), exceeds_threshold from restatements")
    assert sorted(tuple(row.values()) for row in rows) == [
        ("level", "2022-03-01", 60, True),
        ("level", "2022-03-02", 40, False),
        ("level", "2022-03-04", None, True),
        ("review", "2022-05-31", 10, False),
    ]


def test_changed_index_shares_and_a_removed_index_have_one_row_each(demo_out):
    europe, gone = "index_id = 'libertyq_europe'", "index_id = 'europe_equal_weight'"
    with open_release(demo_out / "current") as release:
        (split,) = release.rows(f"from index_events where {europe} and cause = 'split' order by all limit 1")
        (bought,) = release.rows(
            "from review_changes where index_id = 'europe_min_vol' and review_date = '2022-05-31' "
            "order by weight_after desc, security_id limit 1"
        )
    tables = ("indexes", "reviews", "review_constituents", "review_changes", "index_events", "index_levels")
    change(
        demo_out,
        f"""
        delete from marts.index_events
        where {europe} and date = '{split["date"]}' and security_id = '{split["security_id"]}';
        update marts.review_changes set index_shares = index_shares * 0.9
        where index_id = 'europe_min_vol' and review_date = '2022-05-31' and security_id = '{bought["security_id"]}';
        -- Neither the last digits nor a review that is yet to come restate anything.
        update marts.review_changes set index_shares = index_shares * if(review_date > '2023-11-15', 2, 1 + 1e-9)
        where index_id = 'libertyq_international';
        {";".join(f"delete from marts.{table} where {gone}" for table in tables)}""",
    )
    publish(demo_out)
    with open_release(demo_out / "current") as release:
        removed, calm, factor = release.rows("from restatements order by index_id")
    assert (removed["index_id"], removed["kind"], removed["change_bps"]) == ("europe_equal_weight", "removed", None)
    assert (calm["kind"], calm["date"], calm["securities"]) == (
        "holdings",
        bought["review_date"],
        bought["security_id"],
    )
    assert calm["change_bps"] == pytest.approx(1000 * bought["weight_after"])
    assert (factor["kind"], factor["date"], factor["securities"]) == ("holdings", split["date"], split["security_id"])


@pytest.mark.parametrize(
    "text",
    [
        "{beta_weeks: 1; drop}",
        "[1]",
        "{a: ",
        "{tender_withholding_tax: maybe}",
        "{beta_weeks: 26}",
        "{min_vol_factors: 0}",
    ],
)
def test_bad_variables_are_refused(demo, tmp_path, text):
    printed = command("run", demo / "data", "--out", tmp_path, "--vars", text, expect=2)
    assert "--vars" in printed or "It must be" in printed
