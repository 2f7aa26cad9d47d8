"""One task, as a Spark executor runs it."""

import os
import socket
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import duckdb

from indexbook.building.cache import plan_key
from indexbook.common.errors import IndexbookError, Refusal, explained
from indexbook.sharding.workers import Resources

T = TypeVar("T")


@dataclass(frozen=True)
class Allowance:
    """An executor's. With no number of cores set, it may have all of its machine's."""

    memory_bytes: int
    cores: int | None

    def share(self, cpus: int) -> Resources:
        scratch = os.environ.get("SPARK_LOCAL_DIRS", "").split(",")[0]
        memory = self.memory_bytes * cpus // max(cpus, self.cores or os.cpu_count() or 1)
        return Resources(cpus, memory, Path(scratch) if scratch and Path(scratch).is_dir() else None)


def run_task(task: Callable[[Resources], T], allowance: Allowance, root: Path, project: str) -> T | IndexbookError:
    """What would go wrong again is returned and not raised, so that Spark does not retry it."""
    from pyspark import TaskContext

    worker = f"The worker on {socket.gethostname()}"
    if not root.is_dir():
        return Refusal(f"{worker} cannot see {root}. Give --shared-dir a folder that all machines have at one path.")
    if plan_key({}) != project:
        return Refusal(f"{worker} has another version of indexbook, its project, dbt or DuckDB. Install the driver's.")
    context = TaskContext.get()
    try:
        return task(allowance.share(max(1, int(context.cpus())) if context else 1))
    except (duckdb.OutOfMemoryException, MemoryError) as error:
        return Refusal(f"{explained(error)} On Spark, raise spark.executor.memory.")
