"""A catalogue on the standalone cluster: what it costs, and what the loss of workers does to it."""

import json
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

import cluster
from indexbook.common.database import parquet
from measure import INDEXBOOK, INDEXES_ONLY, Cost, cold_run

ON_CLUSTER = (*INDEXES_ONLY, "--spark", cluster.MASTER, *cluster.SETTINGS)


@contextmanager
def started() -> Iterator[None]:
    cluster.start()
    try:
        yield
    finally:
        cluster.stop()


def against_one_machine(data: Path, alone: Cost, its_out: Path) -> None:
    its_out = its_out.rename(its_out.with_name("one_machine"))
    with started():
        cost, out = cold_run(data, *ON_CLUSTER)
    timings = json.loads((out / ".work" / "timings.json").read_text(encoding="utf-8"))
    serial = cost.seconds - timings["waiting for workers"]
    print(
        f"One machine  {alone}  {alone.cpu_seconds:.0f} s of CPU\nThe cluster  {cost}  {cost.cpu_seconds:.0f} s of CPU"
    )
    print(f"  CPU time over one machine's {cost.cpu_seconds / alone.cpu_seconds:.2f} (target 1.5)")
    print(f"  serial on the driver {serial:.0f} s, {serial / cost.seconds:.1%} of the run (target 15%)")
    print("".join(f"  {line}\n" for line in cost.printed.splitlines() if ": done in" in line), end="")
    _require_same(out / "current", its_out / "current")
    shutil.rmtree(its_out)


def losing_workers(data: Path) -> None:
    _, out = cold_run(data, *INDEXES_ONLY)
    with started():
        status, printed = _run_and_kill(data, out, cluster.WORKERS[:1])
    print(f"One worker killed part-way: exit status {status}")
    if status:
        sys.exit(printed)
    _require_same(out / "releases" / "000001", out / "releases" / "000002")
    with started():
        status, printed = _run_and_kill(data, out, cluster.WORKERS)
    print(f"Both killed: exit status {status}\n  {printed.splitlines()[-1]}")
    if status != 2 or (out / "current").resolve().name != "000002" or "Traceback" in printed:
        sys.exit(printed)
    _require_same(out / "releases" / "000001", out / "current")


def _run_and_kill(data: Path, out: Path, workers: Sequence[str]) -> tuple[int, str]:
    """The workers die just after the second line of the shards' progress."""
    command = [INDEXBOOK, "run", data, "--out", out, *ON_CLUSTER, "--conf", "spark.indexbook.executorTimeout=20"]
    printed = ""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        for line in process.stderr or ():
            printed += line
            if workers and printed.partition("Building and checking")[2].count(" done\n") == 2:
                time.sleep(1)
                for name in workers:
                    cluster.kill(cluster.running()[name])
                workers = ()
    return process.returncode, printed


def _require_same(one: Path, other: Path) -> None:
    """Too large to pair row by row, each table is summed: its other cells hashed, and its numbers weighted by that."""
    tables = json.loads((one / "manifest.json").read_text(encoding="utf-8"))["tables"].keys() - {"restatements"}
    for table in sorted(tables):
        relation = duckdb.sql(f"from {parquet(one / f'{table}.parquet')}")
        kinds = {f'"{name}"': kind for name, kind in zip(relation.columns, relation.types, strict=True)}
        row = f"hash({', '.join(name for name, kind in kinds.items() if kind != 'DOUBLE')})"
        sums = "".join(f", fsum(abs({name}) * ({row} % 97 + 1))" for name, kind in kinds.items() if kind == "DOUBLE")
        query = f"select sum({row}){sums} from {{}}"
        first, second = (
            duckdb.sql(query.format(parquet(own / f"{table}.parquet"))).fetchall()[0] for own in (one, other)
        )
        gaps = [abs((a or 0) - (b or 0)) / max(1, a or 0) for a, b in zip(first[1:], second[1:], strict=True)]
        if first[0] != second[0] or max(gaps, default=0) > 1e-9:
            sys.exit(f"{table} differs between {one} and {other}.")
    print(f"  all {len(tables)} tables are the same")
