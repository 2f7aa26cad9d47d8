"""What runs tasks: this machine's cores, or Spark. A task reads and writes files, and returns only a summary."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event
from typing import Protocol, TypeVar

from indexbook.common.database import Connection, connect, literal, scalar

T = TypeVar("T")
OnDone = Callable[[], None]
# What a thread needs to write a wide table.
THREAD_BYTES = 2**29


@dataclass(frozen=True)
class Resources:
    """What one task may use."""

    threads: int
    memory_bytes: int
    # Where it spills. None is the system's folder for temporary files.
    scratch: Path | None = None
    cancelled: Event = field(default_factory=Event)
    # The other tasks' threads, where it may compete for their cores.
    shared_threads: int = 0

    def widened(self) -> "Resources":
        """For a task that outlasts the others, so that their cores are not left idle."""
        most = min(self.threads + self.shared_threads, self.memory_bytes // THREAD_BYTES)
        return replace(self, threads=max(self.threads, most), shared_threads=0)

    @contextmanager
    def database(self) -> Iterator[Connection]:
        """In memory, under the name that compiled SQL has for the warehouse."""
        with TemporaryDirectory(prefix="indexbook", dir=self.scratch) as spill, connect() as db:
            db.execute(f"""
                set threads = {self.threads}; set memory_limit = '{self.memory_bytes}B';
                set temp_directory = {literal(spill)}; set preserve_insertion_order = false;
                attach ':memory:' as warehouse; use warehouse""")
            yield db


class Workers(Protocol):
    def slots(self) -> int:
        """How many tasks can run at once."""

    def task_bytes(self) -> int:
        """The memory that each then has."""

    def run(self, tasks: Sequence[Callable[[Resources], T]], on_done: OnDone) -> list[T]:
        """Their results, in their order."""


def machine_limits() -> tuple[int, int]:
    """The threads and bytes that DuckDB may use here, as --threads and --memory-limit set them."""
    with connect() as db:
        memory = scalar(db, "select parse_formatted_bytes(current_setting('memory_limit'))")
        return scalar(db, "select current_setting('threads')"), memory


@dataclass(frozen=True)
class Cores:
    """A thread for each task. DuckDB does the work, outside Python's lock."""

    scratch: Path

    def slots(self) -> int:
        return machine_limits()[0]

    def task_bytes(self) -> int:
        threads, memory = machine_limits()
        return memory // threads

    def run(self, tasks: Sequence[Callable[[Resources], T]], on_done: OnDone) -> list[T]:
        threads, memory = machine_limits()
        at_once = max(1, min(threads, len(tasks)))
        own = threads // at_once
        resources = Resources(own, memory // at_once, self.scratch, shared_threads=threads - own)
        with ThreadPoolExecutor(at_once) as pool:
            futures = [pool.submit(task, resources) for task in tasks]
            try:
                for future in as_completed(futures):
                    future.result()
                    on_done()
            except BaseException:
                resources.cancelled.set()
                pool.shutdown(cancel_futures=True)
                raise
        return [future.result() for future in futures]
