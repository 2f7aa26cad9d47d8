"""Timing whole processes, and the markets that the benchmarks share."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

WORK = Path("bench_data").absolute()
INDEXBOOK = Path(sys.executable).with_name("indexbook")
INDEXES_ONLY = ("--vars", "{build_min_vol: false, build_risk: false, build_property: false}")
FIFTEEN_YEARS = ("--start", "2010-11-01", "--end", "2025-11-14")
NODE_TIME = re.compile(
    r"of \d+ (?:OK created \w+ \w+ model|OK loaded seed file|PASS) (?:\w+\.)?(\w+) .* in ([\d.]+)s\]"
)


@dataclass(frozen=True)
class Cost:
    seconds: float
    gibibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:6.1f} s {self.gibibytes:5.2f} GiB"


def measure(*command: object) -> Cost:
    """Wall time and peak resident memory. A process that fails ends the benchmark."""
    with tempfile.TemporaryFile() as log:
        started = time.perf_counter()
        process = subprocess.Popen([str(part) for part in command], stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            log.seek(0)
            sys.exit(f"{' '.join(map(str, command))} failed:\n{log.read().decode()[-3000:]}")
    # Linux counts in KiB, and macOS in bytes.
    return Cost(seconds, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20))


def market(name: str, securities: int, *options: str) -> Path:
    folder = WORK / name
    measure(INDEXBOOK, "demo", folder, "--securities", securities, "--no-extras", "--no-templates", *options)
    return folder


def cold_run(data: Path, *options: str) -> tuple[Cost, Path]:
    """`indexbook run` into a new output folder, so that dbt has nothing cached."""
    out = data.with_name(f"{data.name}_out")
    shutil.rmtree(out, ignore_errors=True)
    return measure(INDEXBOOK, "run", data, "--out", out, *options), out


def slowest_nodes(out: Path, count: int = 8) -> str:
    nodes = NODE_TIME.findall((out / ".work" / "logs" / "dbt.log").read_text(encoding="utf-8"))
    slowest = sorted(nodes, key=lambda node: -float(node[1]))[:count]
    return f"  slowest of {len(nodes)} nodes: " + ", ".join(f"{name} {seconds} s" for name, seconds in slowest)
