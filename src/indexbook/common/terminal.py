"""Printing for people. Users' text is never read as markup or as terminal control codes."""

import re
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from io import StringIO

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Table

# Where output goes to a file or a pipe, tables need not squeeze into 80 columns.
PIPED_WIDTH = 160
# Called as each part of a step ends, with its name and the number of parts.
OnNode = Callable[[str, int], None]
_capture: ContextVar[StringIO | None] = ContextVar("capture", default=None)


@contextmanager
def captured() -> Iterator[StringIO]:
    """Collects what this thread would print, and leaves sys.stdout alone."""
    token = _capture.set(text := StringIO())
    try:
        yield text
    finally:
        _capture.reset(token)


def _console(*, stderr: bool = False) -> Console:
    console = Console(
        file=_capture.get(),
        stderr=stderr,
        markup=False,
        emoji=False,
        highlight=False,
        force_jupyter=False,
        force_terminal=False if _capture.get() else None,
    )
    if not console.is_terminal:
        console.width = PIPED_WIDTH
    return console


def _printable(text: object) -> str:
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]", " ", str(text))


def say(text: str = "", style: str | None = None, *, stderr: bool = False) -> None:
    console = _console(stderr=stderr)
    console.print(
        _printable(text).encode(console.encoding, "replace").decode(console.encoding), style=style, soft_wrap=True
    )


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A header that starts with `>` marks a column that is aligned to the right."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for header in headers:
        grid.add_column(header.lstrip(">"), justify="right" if header.startswith(">") else "left", overflow="fold")
    for row in rows:
        grid.add_row(*("" if cell is None else _printable(cell) for cell in row))
    console = _console()
    with console.capture() as drawn:
        console.print(grid)
    console.file.write(drawn.get().encode(console.encoding, "replace").decode(console.encoding))


def percent(fraction: float | None, decimals: int = 2) -> str:
    return "" if fraction is None else f"{fraction:.{decimals}%}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def ignore_progress(name: str, total: int) -> None:
    pass


@contextmanager
def step(title: str, *, logged: bool = False) -> Iterator[Callable[..., None]]:
    """Shows a step's progress. The callback takes what was just done, and the number of parts if known.

    Outside a terminal there is no bar, and a `logged` step prints a line for each tenth of its parts.
    """
    console, started = _console(stderr=True), time.monotonic()
    columns = TextColumn(title), BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    if not console.is_terminal:
        say(f"{title}...", stderr=True)
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("", total=None)

        def advance(name: str, total: int | None = None) -> None:
            done = int(progress.tasks[0].completed) + 1
            description = f"{done} of {total} done" if logged else name
            progress.update(task, completed=done, description=description, total=total)
            if logged and total and not console.is_terminal and 10 * done // total > 10 * (done - 1) // total:
                say(f"  {description}", stderr=True)

        yield advance
    say(f"{title}: done in {time.monotonic() - started:.1f} s", stderr=True)
