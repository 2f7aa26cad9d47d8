"""Installed from a wheel or a git URL, the command works from any folder and writes nothing into the package."""

import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from support.commands import REPOSITORY, run

pytestmark = pytest.mark.deployment

OFFLINE = ["--quiet", "--no-deps", "--no-build-isolation", "--no-index"]


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_demo_and_run(source, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    if source == "git" and not (REPOSITORY / ".git").exists():
        pytest.skip("this copy of the project is not a git repository")
    venv.create(tmp_path / "env", symlinks=True)
    python = tmp_path / "env" / "bin" / "python"
    packages = Path(run([python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'), end='')"]))
    # The dependencies come from this environment, so that the test needs no network. The checkout does not.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    requirement = f"git+{REPOSITORY.as_uri()}"
    if source == "wheel":
        run([sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", tmp_path, REPOSITORY])
        (requirement,) = tmp_path.glob("*.whl")
    run([python, "-m", "pip", "install", *OFFLINE, "--ignore-installed", requirement])
    elsewhere = tmp_path / "some other folder"
    elsewhere.mkdir()
    where = run([python, "-c", "from indexbook.project import PROJECT_DIR; print(PROJECT_DIR)"], cwd=elsewhere)
    assert where.startswith(str(packages))
    before, command = snapshot(packages), python.with_name("indexbook")

    run([command, "demo", "data", "--securities", 60, "--start", "2021-01-01", "--end", "2023-01-31"], cwd=elsewhere)
    printed = run([command, "run", "data"], cwd=elsewhere)

    assert "libertyq_europe" in printed
    assert (elsewhere / "output" / "current" / "report.html").is_file()
    assert snapshot(packages) == before
