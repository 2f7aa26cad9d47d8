"""Running statements side by side. Many use only one core, such as reading a small CSV file or sorting a table."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack
from threading import Event
from typing import TypeVar

from indexbook.database import Connection

T = TypeVar("T")


def at_once() -> int:
    return int(os.environ.get("INDEXBOOK_DBT_THREADS") or 3)


def side_by_side(db: Connection, tasks: Sequence[Callable[[Connection], T]], stop: Event | None = None) -> list[T]:
    """Each task has a cursor of its own. They start in their order, and their results come in it.

    After an error or Ctrl-C their statements are interrupted, and `stop` is set for any long loop in Python to see.
    """
    with ExitStack() as stack:
        cursors = [stack.enter_context(db.cursor()) for _ in tasks]
        pool = stack.enter_context(ThreadPoolExecutor(at_once()))
        futures = [pool.submit(task, cursor) for task, cursor in zip(tasks, cursors, strict=True)]
        try:
            return [future.result() for future in futures]
        except BaseException:
            if stop:
                stop.set()
            started = [future for future in futures if not future.cancel()]
            while wait(started, timeout=0.01).not_done:
                for cursor in cursors:
                    cursor.interrupt()
            raise
