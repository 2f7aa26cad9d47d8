"""On a plain install, from a wheel or a git URL, every command works from any folder and leaves the package alone."""

import sys
import venv
from importlib.metadata import distribution
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from indexbook.cli import main
from support.commands import REPOSITORY, run

pytestmark = pytest.mark.deployment

OFFLINE = ["--quiet", "--no-deps", "--no-build-isolation", "--no-index"]


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


def needed_by(name, extras=(), found=None):
    """The distributions that pip would install for a user, by name."""
    found = {} if found is None else found
    for requirement in map(Requirement, distribution(name).requires or ()):
        is_wanted = not requirement.marker or any(requirement.marker.evaluate({"extra": e}) for e in ("", *extras))
        if is_wanted and (requirement.name not in found or requirement.extras):
            found[requirement.name] = distribution(requirement.name)
            needed_by(requirement.name, requirement.extras, found)
    return found


def plain_install(source, folder):
    """Its dependencies are links to this environment's, so that no network is needed. No test tool is among them."""
    venv.create(folder / "env", symlinks=True)
    python = folder / "env" / "bin" / "python"
    packages = Path(run([python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'), end='')"]))
    for own in needed_by("indexbook").values():
        for top in {file.parts[0] for file in own.files} - {"..", "__pycache__"}:
            if not (packages / top).exists():
                (packages / top).symlink_to(own.locate_file(top))
    pip = [sys.executable, "-m", "pip"]
    run(
        [
            *pip,
            "wheel",
            *OFFLINE,
            "--wheel-dir",
            folder,
            REPOSITORY if source == "wheel" else f"git+{REPOSITORY.as_uri()}",
        ]
    )
    run([*pip, "--python", python, "install", *OFFLINE, *folder.glob("*.whl")])
    assert run([python, "-c", "from indexbook.project import PROJECT_DIR as d; print(d)"]).startswith(str(packages))
    absent = "from importlib.util import find_spec; print([*filter(find_spec, ['pandas', 'polars', 'pytest'])])"
    assert run([python, "-c", absent]).strip() == "[]"
    return python.with_name("indexbook"), packages


@pytest.fixture
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    (folder := tmp_path / "some other folder").mkdir()
    monkeypatch.chdir(folder)
    return folder


def test_an_install_from_git_has_the_project(elsewhere, tmp_path):
    if not (REPOSITORY / ".git").exists():
        pytest.skip("this copy of the project is not a git repository")
    command, _ = plain_install("git", tmp_path)
    assert "template_quality" in run([command, "templates"])


def test_every_command(elsewhere, tmp_path):
    command, packages = plain_install("wheel", tmp_path)
    before, used = snapshot(packages), set()

    def indexbook(line, *more):
        used.add(line.split()[0])
        return run([command, *line.split(), *more])

    indexbook("demo data --securities 60 --start 2021-01-01 --end 2023-01-31")
    limits = "index_id,level,band\nlibertyq_europe,sector,0.5\n"
    (elsewhere / "data" / "index_limits.csv").write_text(limits)
    assert "2 shards" in indexbook("run data --shards 2")
    assert "Restatements: none" in indexbook("run data")
    assert (elsewhere / "output" / "current" / "report.html").is_file()
    assert "Restatements: none" in indexbook("publish")
    assert "S000001" in indexbook("explain libertyq_international S000001")
    assert "Tracking error" in indexbook("compare libertyq_europe libertyq_international")
    assert "Total" in indexbook("attribute libertyq_europe --by sector")
    assert "synthetic_data" in indexbook("findings")
    assert "template_quality" in indexbook("templates")
    assert "libertyq_europe" in indexbook("describe libertyq_europe")
    indexbook("export libertyq_europe --fund-size 1e8 --to review.xlsx")
    indexbook("export libertyq_europe --open --to open.xlsx")
    indexbook("export libertyq_europe --holdings 2023-01-31 --to holdings.csv")
    assert "They agree" in indexbook("reconcile libertyq_europe holdings.csv")
    indexbook("lock data")
    indexbook("unlock data --index libertyq_europe --from 2022-12-01")
    assert "official_levels" in indexbook("load data --out loaded")
    (elsewhere / "sheet.csv").write_text("security_id,country,gics_sector,market_value\nA,US,10,1\nB,US,20,3\n")
    indexbook("rebalance sheet.csv --index template_equal_weight --date 2024-05-31 --to review.csv")
    assert "0.5" in (elsewhere / "review.csv").read_text()
    download = REPOSITORY / "tests" / "python" / "faults" / "files" / "yahoo_capital_gains" / "FUND.csv"
    indexbook("import yahoo --to imported", download)
    assert list((elsewhere / "imported").glob("prices*"))

    assert used == set(main.commands)
    assert snapshot(packages) == before
