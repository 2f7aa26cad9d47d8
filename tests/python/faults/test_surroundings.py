"""Other disks, systems and folders. What this system cannot do is imitated."""

import errno
import os
import re
import shutil
import stat
import sys
from pathlib import Path

import pytest

from indexbook.common.output_folder import OutputFolder
from indexbook.publishing.ledger import finished_build
from indexbook.publishing.publish import publish
from indexbook.results.release import open_release
from support.commands import REPOSITORY, SCRIPTS, THREE_SECURITIES, command, run


def like_windows(monkeypatch):
    replace = os.replace

    def refusing(source, target):
        if os.path.isdir(target):  # noqa: PTH112
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(source, target)

    monkeypatch.setattr("os.replace", refusing)


def without_links(monkeypatch):
    def refusing(*arguments, **options):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr("os.symlink", refusing)
    monkeypatch.setattr("os.link", refusing)


def without_folder_sync(monkeypatch):
    def refusing(descriptor):
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr("os.fsync", refusing)


@pytest.mark.parametrize(
    "limits", [[like_windows], [without_links], [without_folder_sync], [like_windows, without_links]]
)
def test_publishing_works_again_and_again(small_out, monkeypatch, limits):
    for limit in limits:
        limit(monkeypatch)
    folder = OutputFolder(small_out)
    for _ in range(2):
        publish(folder, finished_build(folder), keep=5, strict=False)
    assert [path.name for path in folder.numbered_releases()] == ["000001", "000002", "000003"]
    current, latest = (small_out / name / "manifest.json" for name in ("current", "releases/000003"))
    assert current.read_text() == latest.read_text()
    with open_release(small_out / "current") as release:
        assert release.rows("from reviews")


@pytest.mark.parametrize("start", [0, 12_288])
def test_a_damaged_warehouse_is_called_that(small_out, start):
    with (small_out / "warehouse.duckdb").open("r+b") as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(start)
        file.write(b"\x55" * (size - start))
    assert "is damaged" in command("run", THREE_SECURITIES, "--out", small_out, expect=2)


@pytest.mark.slow
def test_a_copied_checkout_runs_its_own_seeds_and_variables_through_dbt(small_out, tmp_path):
    """The output folder was written by the original, and has a name that means something in a URL."""
    copy = tmp_path / "copy"
    for part in ("src", "models", "macros", "seeds", "profiles", "tests/rules"):
        shutil.copytree(REPOSITORY / part, copy / part, symlinks=True)
    for part in ("dbt_project.yml", "selectors.yml", "pyproject.toml"):
        shutil.copy(REPOSITORY / part, copy)
    seed = copy / "seeds" / "reference" / "countries.csv"
    seed.write_text(seed.read_text().replace("United States", "Copied States"))
    out = Path(shutil.move(small_out, tmp_path / "Run #2"))
    environment = os.environ | {"PYTHONPATH": str(copy / "src"), "INDEXBOOK_WAREHOUSE": str(out / "warehouse.duckdb")}

    def indexbook(*arguments, expect=0):
        program = [sys.executable, "-c", "from indexbook.cli import main; main()"]
        return run([*program, *arguments, "--out", out], expect, cwd=copy, env=environment)

    project = copy / "dbt_project.yml"
    project.write_text(re.sub(r"(build_\w+): true", r"\1: false", project.read_text()))
    indexbook("run", THREE_SECURITIES, "--use-dbt")
    with open_release(out / "current") as release:
        assert release.rows("from securities where country_name = 'Copied States'")

    project.write_text(project.read_text().replace("beta_weeks: 104", "beta_weeks: 100"))
    run([SCRIPTS / "dbt", "run", "--select", "int_beta", "--profiles-dir", "profiles"], cwd=copy, env=environment)
    assert "different variables" in indexbook("publish", expect=2)
