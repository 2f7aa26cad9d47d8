"""One task, as a Spark executor runs it."""

import os
import socket
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import duckdb

from indexbook.common.errors import IndexbookError, Refusal, first_line
from indexbook.project.digests import installation_digest
from indexbook.sharding.workers import Resources

T = TypeVar("T")


@dataclass(frozen=True)
class Allowance:
    """An executor's. With no number of cores set, it may have all of its machine's."""

    memory_bytes: int
    cores: int | None
    # It may be a fraction.
    task_cpus: float
    # By spark.executor.pyspark.memory.
    is_capped: bool

    def share(self) -> Resources:
        scratch, cpus = os.environ.get("SPARK_LOCAL_DIRS", "").split(",")[0], self.task_cpus
        memory = int(self.memory_bytes * cpus / max(cpus, self.cores or os.cpu_count() or 1))
        return Resources(max(1, int(cpus)), memory, Path(scratch) if scratch and Path(scratch).is_dir() else None)


def run_task(task: Callable[[Resources], T], allowance: Allowance, root: Path, project: str) -> T | IndexbookError:
    """What would go wrong again is returned and not raised, so that Spark does not retry it."""
    worker = f"The worker on {socket.gethostname()}"
    if not root.is_dir():
        return Refusal(f"{worker} cannot see {root}. Give --shared-dir a folder that all machines have at one path.")
    if installation_digest() != project:
        return Refusal(f"{worker} has another version of indexbook, its project, dbt or DuckDB. Install the driver's.")
    try:
        return task(allowance.share())
    except (duckdb.OutOfMemoryException, MemoryError) as error:
        advice = "Raise spark.executor.memoryOverhead, above spark.executor.memory."
        if allowance.is_capped:
            advice = f"Remove spark.executor.pyspark.memory, which caps addresses and not memory in use. {advice}"
        return Refusal(f"{worker} ran out of memory ({first_line(error)}). {advice}")
