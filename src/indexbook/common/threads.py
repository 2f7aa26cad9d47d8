"""Running statements side by side. Many use only one core, such as reading a small CSV file or sorting a table."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from threading import Event
from typing import Any, TypeVar

from indexbook.common.database import Connection

T = TypeVar("T")
Start = Callable[[Callable[[Connection], Any]], Future[Any]]


def at_once() -> int:
    return int(os.environ.get("INDEXBOOK_DBT_THREADS") or 3)


@contextmanager
def cursor_pool(db: Connection, size: int, stop: Event | None = None) -> Iterator[Start]:
    """Gives a function that starts a task on a cursor of its own.

    After an error or Ctrl-C their statements are interrupted, and `stop` is set for any long loop in Python to see.
    """
    cursors: dict[Future[Any], Connection] = {}

    def close_finished() -> None:
        for future in [future for future in cursors if future.done()]:
            cursors.pop(future).close()

    def start(task: Callable[[Connection], Any]) -> Future[Any]:
        close_finished()
        cursor = db.cursor()
        cursors[future := pool.submit(task, cursor)] = cursor
        return future

    try:
        with ThreadPoolExecutor(size) as pool:
            try:
                yield start
            except BaseException:
                if stop:
                    stop.set()
                started = [future for future in cursors if not future.cancel()]
                # An interrupt that comes between two statements is lost, so it is repeated.
                while wait(started, timeout=0.01).not_done:
                    for future in started:
                        cursors[future].interrupt()
                raise
    finally:
        close_finished()


def side_by_side(db: Connection, tasks: Sequence[Callable[[Connection], T]], stop: Event | None = None) -> list[T]:
    """The tasks start in their order, and their results come in it."""
    with cursor_pool(db, at_once(), stop) as start:
        return [future.result() for future in [start(task) for task in tasks]]
