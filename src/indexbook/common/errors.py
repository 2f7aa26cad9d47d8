"""How a command ends badly: the kinds of error, and the words for faults of the input, a build or the machine."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

MOST_PROBLEMS = 60
LONGEST_VALUE = 60
# macros/refusals.sql puts this before each cause.
REFUSAL_MARKER = "Input refused:"


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input file, with as much of its place as is known."""

    file: str
    cause: str
    line: int | None = None
    column: str | None = None
    value: object = None

    def __str__(self) -> str:
        place = [self.file]
        if self.line is not None:
            place.append(f"line {self.line}")
        if self.column is not None:
            place.append(f"column {self.column}")
        value = "" if self.value is None else f"{shown(self.value)} "
        return f"{', '.join(place)}: {value}{self.cause}"


def shown(value: object) -> str:
    """A user's value in a message: quoted, shortened, and with control characters made visible."""
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return repr(text if len(text) <= LONGEST_VALUE else text[:LONGEST_VALUE] + "...")


class IndexbookError(Exception):
    """An expected failure: it is printed without a traceback."""

    exit_status = 2

    def __init__(self, headline: str, details: Iterable[object] = ()) -> None:
        lines = [str(detail) for detail in details]
        if len(lines) > MOST_PROBLEMS:
            lines[MOST_PROBLEMS:] = [f"and {len(lines) - MOST_PROBLEMS} more"]
        super().__init__("\n  ".join([headline, *lines]))


class Refusal(IndexbookError):
    """The input or the call cannot be used."""


class ChecksFailed(IndexbookError):
    """The results broke a rule check, so they were not published."""

    exit_status = 1


class UnreadableFile(Refusal):
    """A file that cannot be read any further."""

    def __init__(self, file: str, cause: str, line: int | None = None) -> None:
        self.problem = Problem(file, cause, line)
        super().__init__(str(self.problem))


def first_line(error: BaseException) -> str:
    return (str(error).strip().splitlines() or [type(error).__name__])[0]


def build_failure(errors: Sequence[str], failed_checks: Mapping[Path, int], headline: str) -> IndexbookError:
    """In the same words whether dbt or a plan ran it.

    `failed_checks` has each check's compiled SQL file, with the number of rows that break it.
    """
    causes = [
        line.strip()
        for error in errors
        if REFUSAL_MARKER in error
        for line in error.split(REFUSAL_MARKER, 1)[1].splitlines()
        if line.strip() and not line.strip().startswith(">")
    ]
    if causes:
        return Refusal("The input is refused, and nothing was published:", dict.fromkeys(causes))
    if failed_checks:
        details = [f"{path.stem}: {rows:,} rows, listed by {path}" for path, rows in sorted(failed_checks.items())]
        return ChecksFailed("A rule check failed, and nothing was published:", details)
    return IndexbookError(headline, [line for error in errors for line in error.splitlines()[:8]])


def explained(error: Exception) -> IndexbookError | None:
    """A fault of the machine, in a user's terms. None where it is a fault of ours, and its traceback is needed."""
    import duckdb  # Only now, so that `indexbook --help` is quick.

    if isinstance(error, IndexbookError):
        return error
    if isinstance(error, OSError):
        return Refusal(f"Stopped: {error.strerror or error}" + (f": {error.filename}" if error.filename else ""))
    if isinstance(error, duckdb.OutOfMemoryException | MemoryError):
        return Refusal(f"Stopped: {first_line(error)}. Try a higher --memory-limit, or fewer --threads.")
    if isinstance(error, duckdb.IOException | duckdb.TransactionException | duckdb.FatalException):
        return Refusal(f"Stopped: {first_line(error)}")
    return None


@contextmanager
def as_refusals() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if (refusal := explained(error)) and not isinstance(error, IndexbookError | BrokenPipeError):
            raise refusal from error
        raise
