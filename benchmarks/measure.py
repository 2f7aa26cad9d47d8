"""Timing whole processes, and the markets that the benchmarks share."""

import json
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import duckdb
import psutil

from indexbook.common.database import literal
from indexbook.project import PROJECT_DIR

WORK = Path("bench_data").absolute()
INDEXBOOK = Path(sys.executable).with_name("indexbook")
INDEXES_ONLY = ("--vars", "{build_min_vol: false, build_risk: false, build_property: false}")
FIFTEEN_YEARS = ("--start", "2010-11-01", "--end", "2025-11-14")
LAST_RELEASE = "e39362f"
# A process starts with its parent's peak memory as its own, so a small one starts it.
LAUNCHER = """import resource, subprocess, sys
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(bool(status))"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    gibibytes: float
    # Of the whole machine, so that it counts Spark's processes too.
    cpu_seconds: float = 0
    printed: str = ""

    def __str__(self) -> str:
        return f"{self.seconds:6.1f} s {self.gibibytes:5.2f} GiB"


def median_of(costs: Sequence[Cost]) -> Cost:
    return sorted(costs, key=lambda cost: cost.seconds)[len(costs) // 2]


def _busy_seconds() -> float:
    times = psutil.cpu_times()
    return float(times.user + times.system)


def measure(*command: object) -> Cost:
    """Wall time and peak resident memory. A process that fails ends the benchmark."""
    with tempfile.TemporaryFile() as log:
        started, busy = time.perf_counter(), _busy_seconds()
        launcher = [sys.executable, "-S", "-c", LAUNCHER, *map(str, command)]
        done = subprocess.run(launcher, stdout=subprocess.PIPE, stderr=log, check=False)
        seconds, busy = time.perf_counter() - started, _busy_seconds() - busy
        log.seek(0)
        printed = log.read().decode()
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{printed[-3000:]}")
    # Linux counts in KiB, and macOS in bytes.
    return Cost(seconds, int(done.stdout) / (2**30 if sys.platform == "darwin" else 2**20), busy, printed)


def market(name: str, securities: int, *options: str) -> Path:
    folder = WORK / name
    measure(INDEXBOOK, "demo", folder, "--securities", securities, "--no-extras", "--no-templates", *options)
    return folder


def cold_run(data: Path, *options: str, program: Sequence[object] = (INDEXBOOK,)) -> tuple[Cost, Path]:
    """`indexbook run` into a new output folder."""
    out = data.with_name(f"{data.name}_out")
    shutil.rmtree(out, ignore_errors=True)
    return measure(*program, "run", data, "--out", out, *options), out


def last_levels(out: Path) -> list[float]:
    query = f"""
        select index_id, return_type, currency, arg_max(level, date)
        from {literal(out / "current" / "index_levels.parquet")} group by all order by all"""
    return [row[-1] for row in duckdb.sql(query).fetchall()]


def without_cache() -> list[object]:
    """The command as on its first run on a machine."""
    return ["env", f"INDEXBOOK_CACHE_DIR={tempfile.mkdtemp(dir=WORK)}", INDEXBOOK]


def checkout_of(commit: str) -> Path:
    if not (folder := WORK / commit).exists():
        measure("git", "archive", "--format=zip", "--output", WORK / "release.zip", commit)
        shutil.unpack_archive(WORK / "release.zip", folder)
    return folder


def released(commit: str) -> list[object]:
    """The command of an earlier release, from git's history."""
    source = checkout_of(commit) / "src"
    return ["env", f"PYTHONPATH={source}", sys.executable, "-c", "from indexbook.cli import main; main()"]


def dbt(out: Path, *arguments: object, project: Path = PROJECT_DIR) -> Cost:
    return measure(
        *("env", f"INDEXBOOK_WAREHOUSE={out / 'warehouse.duckdb'}", f"PYTHONPATH={project / 'src'}"),
        *(INDEXBOOK.with_name("dbt"), *arguments, "--project-dir", project, "--profiles-dir", project / "profiles"),
        *("--target-path", out / "target", "--log-path", out / "logs"),
    )


def slowest_nodes(out: Path, count: int = 12) -> str:
    """Nodes run side by side, so their times add up to more than the run's."""
    nodes = json.loads((out / ".work" / "timings.json").read_text(encoding="utf-8"))
    slowest = sorted(nodes.items(), key=lambda node: -node[1])[:count]
    return f"  slowest of {len(nodes)} nodes: " + ", ".join(f"{name} {seconds:.1f} s" for name, seconds in slowest)
